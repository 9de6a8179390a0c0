import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createSecureContext, TLSSocket } from 'node:tls';
import { selfSignedCertificate } from './certificate';

export interface LoopbackProxy {
	url: string;
	ca: string;
	caFile: string;
	close(): Promise<void>;
}

/** An HTTPS proxy that ends every tunnel itself. It never opens a connection. */
export async function startProxy(
	accepts: (host: string) => boolean,
	answer: RequestListener,
): Promise<LoopbackProxy> {
	const { cert, key } = selfSignedCertificate({ subject: 'Sandbox', hosts: ['*.googleapis.com'] });
	const secureContext = createSecureContext({ cert, key });
	const sockets = new Set<Socket>();

	const server = createServer({ keepAliveTimeout: 60_000, maxHeaderSize: 65_536 }, answer);
	server.on('connection', (socket) => {
		sockets.add(socket);
		socket.on('close', () => sockets.delete(socket));
		socket.on('error', () => socket.destroy());
	});
	server.on('connect', (request, socket: Socket) => {
		if (!accepts((request.url ?? '').replace(/:443$/, ''))) {
			socket.end('HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\nConnection: close\r\n\r\n');
			return;
		}
		socket.write('HTTP/1.1 200 Connection Established\r\n\r\n');
		server.emit('connection', new TLSSocket(socket, { isServer: true, secureContext }));
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');

	const folder = mkdtempSync(join(tmpdir(), 'google-sandbox-'));
	const caFile = join(folder, 'ca.pem');
	writeFileSync(caFile, cert);
	return {
		url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
		ca: cert,
		caFile,
		async close() {
			const closed = once(server.close(), 'close');
			for (const socket of sockets) socket.destroy();
			rmSync(folder, { recursive: true, force: true });
			await closed;
		},
	};
}
