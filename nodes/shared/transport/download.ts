import type { Readable } from 'node:stream';

import { isRow } from '../json';
import { LIMITS, tooLarge } from '../limits';
import { causesOf } from './failure';

export interface StreamedReply {
	body: Readable;
	headers: Record<string, unknown>;
}

/** Collects a file, and stops as soon as it is known to be over the limit. */
export async function collect({ body, headers }: StreamedReply): Promise<Buffer> {
	const check = (size: number): void => {
		if (size <= LIMITS.downloadBytes) return;
		body.destroy();
		throw tooLarge(
			'The file',
			LIMITS.downloadBytes,
			'Ask for less at a time, such as a shorter date range.',
		);
	};
	check(Number(headers['content-length'] ?? 0));
	const chunks: Buffer[] = [];
	let size = 0;
	for await (const chunk of body as AsyncIterable<Buffer>) {
		check((size += chunk.length));
		chunks.push(chunk);
	}
	return Buffer.concat(chunks);
}

/** When a download fails, Google's error is a stream too. This reads it in place. */
export async function bufferErrorBody(error: unknown): Promise<void> {
	const response = causesOf(error)
		.map((cause) => cause.response)
		.find(isRow);
	if (isRow(response?.data) && Symbol.asyncIterator in response.data) {
		response.data = await collect({ body: response.data as unknown as Readable, headers: {} });
	}
}
