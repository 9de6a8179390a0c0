import { errors } from '../errors';
import type { Exchange, Row } from './messages';

type Part = NonNullable<Exchange['upload']>;

function json(bytes: Buffer, contentType: string): Row {
	if (!contentType.startsWith('application/json')) {
		throw errors.invalid(`A body of type "${contentType}" is not accepted here.`);
	}
	try {
		return JSON.parse(bytes.toString());
	} catch {
		throw errors.invalid('The body is not valid JSON.');
	}
}

function parts(bytes: Buffer, contentType: string): Part[] {
	const boundary = /^multipart\/related;.*boundary="?([^";]+)/i.exec(contentType)?.[1];
	if (!boundary) throw errors.invalid('A multipart upload is multipart/related with a boundary.');
	// Latin-1 maps bytes to characters one to one, so the file survives being split as text.
	const pieces = `\r\n${bytes.toString('latin1')}`.split(`\r\n--${boundary}`);
	if (!pieces.at(-1)?.startsWith('--')) throw errors.invalid('The closing boundary is missing.');
	return pieces.slice(1, -1).map((piece) => {
		const end = piece.indexOf('\r\n\r\n');
		return {
			contentType: /^content-type: *(.*)$/im.exec(piece.slice(0, end))?.[1] ?? '',
			bytes: Buffer.from(piece.slice(end + 4), 'latin1'),
		};
	});
}

export function readUpload({
	query,
	headers,
	rawBody,
}: Exchange): Pick<Exchange, 'body' | 'upload'> {
	const contentType = headers['content-type'] ?? '';
	const uploadType = query.uploadType ?? query.upload_type;
	if (uploadType === 'media') return { upload: { contentType, bytes: rawBody } };
	if (uploadType !== 'multipart') throw errors.invalid('uploadType must be media or multipart.');
	const found = parts(rawBody, contentType);
	if (found.length !== 2) throw errors.invalid('An upload has two parts: metadata, then media.');
	return { body: json(found[0].bytes, found[0].contentType), upload: found[1] };
}

export function readJson({ headers, rawBody }: Exchange): Row | undefined {
	return rawBody.length > 0 ? json(rawBody, headers['content-type'] ?? '') : undefined;
}

export function readForm({ rawBody }: Exchange): Row {
	return Object.fromEntries(new URLSearchParams(rawBody.toString()));
}
