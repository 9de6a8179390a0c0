import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

import { isRow } from '../json';
import { LIMITS, tooLarge } from '../limits';
import { causesOf, namedFailure } from './failure';
import { FailedAttempt } from './retry';

export interface StreamedReply {
	body: Readable;
	headers: Record<string, unknown>;
}

export type Chunks = AsyncIterable<Buffer>;

/** A reply's bytes. It stops as soon as the reply is known to be over the limit, or has stalled. */
export async function* chunksOf({ body, headers }: StreamedReply, timeoutMs: number): Chunks {
	const check = (size: number): void => {
		if (size <= LIMITS.downloadBytes) return;
		const advice = 'Ask for less at a time, such as a shorter date range.';
		throw tooLarge("Google's reply", LIMITS.downloadBytes, advice);
	};
	// A request's own timeout ends once the headers have come.
	const stalled = namedFailure('NETWORK_ERROR', { metadata: { code: 'ETIMEDOUT' } });
	const timer = setTimeout(() => body.destroy(new FailedAttempt(stalled)), timeoutMs);
	try {
		check(Number(headers['content-length'] ?? 0));
		let size = 0;
		for await (const chunk of body as Chunks) {
			timer.refresh();
			check((size += chunk.length));
			yield chunk;
		}
	} finally {
		clearTimeout(timer);
		body.destroy();
	}
}

export async function bytesOf(chunks: Chunks): Promise<Buffer> {
	const all: Buffer[] = [];
	for await (const chunk of chunks) all.push(chunk);
	return Buffer.concat(all);
}

/** The JSON in a reply, or its text if it is none. */
export async function jsonOf(chunks: Chunks): Promise<unknown> {
	const body = await text(chunks);
	try {
		return JSON.parse(body);
	} catch {
		return body;
	}
}

/** When a streamed request fails, Google's error is a stream too. This reads it in place. */
export async function readErrorBody(error: unknown, timeoutMs: number): Promise<void> {
	// n8n 1 drops the cause of its error, and keeps only the body, under `context`.
	const holders = causesOf(error)
		.flatMap(({ response, context }) => [response, context])
		.filter(isRow)
		.filter(({ data }) => isRow(data) && Symbol.asyncIterator in data);
	if (holders.length === 0) return;
	const body = holders[0].data as Readable;
	const data = await jsonOf(chunksOf({ body, headers: {} }, timeoutMs));
	for (const holder of holders) holder.data = data;
}
