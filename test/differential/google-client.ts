import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { Row } from '../sandbox';
import { readUpload } from '../sandbox/http/body';
import type { Exchange } from '../sandbox/http/messages';

/** The parts of a request that must agree, whoever wrote it. */
export function essenceOf({ method, host, path, query, body, upload }: Exchange) {
	// `{+name}` templates leave some characters unescaped, and Google reads both spellings alike.
	const segments = path.split('/').map(decodeURIComponent);
	return JSON.parse(JSON.stringify({ method, host, segments, query, body, upload }));
}

/** One API of Google's own client. It is given an `auth` that sends nothing. */
function clientOf(apiId: string, auth?: unknown): Row | undefined {
	const [name, version] = apiId.split('.');
	const file = `googleapis/build/src/apis/${name}/${version}`;
	try {
		require.resolve(file);
	} catch {
		return undefined;
	}
	const namespace: Row = jest.requireActual<Row>(file)[`${name}_${version}`];
	return new namespace[name[0].toUpperCase() + name.slice(1)]({ auth });
}

/** The IDs of all the methods that Google's client has for an API. */
export function clientMethods(apiId: string): string[] {
	const walk = (resource: Row, id: string): string[] => [
		...Object.getOwnPropertyNames(Object.getPrototypeOf(resource))
			.filter((name) => name !== 'constructor')
			.map((name) => `${id}.${name}`),
		...Object.entries(resource).flatMap(([name, child]) =>
			name === 'context' ? [] : walk(child, `${id}.${name}`),
		),
	];
	const client = clientOf(apiId);
	return client ? walk(client, apiId.split('.')[0]) : [];
}

async function exchangeOf({ method, url, params = {}, headers, data }: Row): Promise<Exchange> {
	const { host, pathname } = new URL(url);
	const query = Object.fromEntries(
		Object.entries(params).map(([name, value]) => {
			const values = [value].flat().map(String);
			return [name, values.length === 1 ? values[0] : values];
		}),
	);
	const exchange = { method, host, path: pathname, query, headers: Object.fromEntries(headers) };
	if (!query.uploadType) return { ...exchange, body: data } as Exchange;
	const rawBody = data instanceof Readable ? await buffer(data) : Buffer.from(data);
	const sent = { ...exchange, rawBody } as Exchange;
	return { ...sent, ...readUpload(sent) };
}

/** The request that Google's client makes for a call. */
export async function clientRequest(apiId: string, methodId: string, parameters: Row) {
	let captured: Row = {};
	const request = async (options: Row) => {
		captured = options;
		return { data: {}, headers: new Headers() };
	};
	const [, ...names] = methodId.split('.');
	const name = names.pop()!;
	const resource = names.reduce((parent, child) => parent[child], clientOf(apiId, { request })!);
	const { media } = parameters;
	const stream = media && { media: { ...media, body: Readable.from([media.body]) } };
	await resource[name]({ ...parameters, ...stream });
	return essenceOf(await exchangeOf(captured));
}
