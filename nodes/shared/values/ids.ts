import { isBlank } from '../json';
import { emptyField, refusal } from '../problem';
import { toText } from './scalars';

const ROUNDED =
	'has lost digits, as long numbers do in a spreadsheet or in JSON. Keep the ID as text, for example by formatting its column as plain text.';

/** An ID as text, with the padding removed. A number is taken only if it cannot have been rounded. */
export function toIdText(value: unknown, label: string, numeric = false): string {
	if (isBlank(value)) throw emptyField(label);
	if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
		throw refusal(label, value, ROUNDED);
	}
	const text = toText(value, label).trim();
	if (/^\d([.,]\d+)?e\+\d+$/i.test(text) || (numeric && /^\d[.,]\d+e\d+$/i.test(text))) {
		throw refusal(label, value, ROUNDED);
	}
	return text;
}

export function toNumericId(value: unknown, label: string): string {
	const text = toIdText(value, label, true);
	if (!/^\d+$/.test(text)) throw refusal(label, value, 'is not an ID. This ID has digits only.');
	return text;
}

/** The segment after `collection` in a resource name: `7` for `locations` in `accounts/1/locations/7`. */
export function segmentAfter(name: string, collection: string): string | undefined {
	const segments = name.split('/');
	const index = segments.indexOf(collection);
	return index < 0 ? undefined : segments[index + 1] || undefined;
}

export function lastSegment(name: unknown): string {
	const text = String(name ?? '');
	return text.slice(text.lastIndexOf('/') + 1);
}

/** Encodes text so that it stays within one segment of a path. */
export function toSegment(text: string, label: string): string {
	// URL parsers resolve these two even when they are percent-encoded.
	if (text === '.' || text === '..') throw refusal(label, text, 'is not an ID.');
	if (/\p{Surrogate}/u.test(text)) throw refusal(label, text, 'holds a broken character.');
	return encodeURIComponent(text);
}
