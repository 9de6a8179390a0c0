import { isBlank } from '../json';
import { refusal } from '../problem';

export function toText(value: unknown, label: string): string {
	if (typeof value === 'object' || typeof value === 'function') {
		throw refusal(label, value, 'is not text. Give a single value.');
	}
	return String(value);
}

const TRUE = /^(true|yes|y|on|1)$/i;
const FALSE = /^(false|no|n|off|0)$/i;

export function toBoolean(value: unknown, label: string): boolean {
	const text = toText(value, label).trim();
	if (TRUE.test(text)) return true;
	if (FALSE.test(text)) return false;
	throw refusal(label, value, 'is neither yes nor no. Use true or false.');
}

/** Takes a list, a JSON list, or text with commas or line breaks. Empty entries are dropped. */
export function toList(value: unknown, separator: RegExp = /[,\r\n]/): unknown[] {
	const entries = typeof value === 'string' ? (jsonList(value) ?? value.split(separator)) : [value];
	return entries
		.flat()
		.filter((entry) => !isBlank(entry))
		.map((entry) => (typeof entry === 'string' ? entry.trim() : entry));
}

function jsonList(text: string): unknown[] | undefined {
	if (!/^\s*\[/.test(text)) return undefined;
	try {
		return parseJson(text) as unknown[];
	} catch {
		// Text may simply start with a bracket, as an exact-match keyword does.
		return undefined;
	}
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*(?:"|\\?$)|-?\d[\d.eE+-]*/gs;

/** `JSON.parse`, except that an integer too long for a double becomes text with every digit kept. */
export function parseJson(text: string): unknown {
	const isLong = (token: string): boolean =>
		/^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token));
	return JSON.parse(
		/\d{16}/.test(text)
			? text.replace(STRING_OR_NUMBER, (token) => (isLong(token) ? `"${token}"` : token))
			: text,
	);
}
