import { refusal } from '../problem';
import { toText } from './scalars';

const PLACEHOLDER_VALUE = /UNSPECIFIED$|^unspecified|Unspecified$/;

/** The values that a user can mean: Google's enums start with one that stands for "not set". */
export function choicesOf(values: string[]): string[] {
	return values.filter((value) => !PLACEHOLDER_VALUE.test(value));
}

/** The values of a dropdown that was declared with or without labels. */
export function valuesOf(declared: string[] | Record<string, string>): string[] {
	return Array.isArray(declared) ? declared : Object.keys(declared);
}

/** What all of an enum's values start with, such as `ENTITY_STATUS_`. */
export function prefixOf(values: string[]): string {
	const choices = choicesOf(values);
	// One choice alone shows no prefix; the placeholder beside it does.
	const [first = [], ...others] = (choices.length > 1 ? choices : values).map((value) =>
		value.split('_').slice(0, -1),
	);
	if (others.length === 0) return '';
	const differs = first.findIndex((word, index) => others.some((words) => words[index] !== word));
	return (differs < 0 ? first : first.slice(0, differs)).map((word) => `${word}_`).join('');
}

/** Text without letter case, spaces and punctuation, for comparing names as people type them. `A+` is not `A`. */
export function folded(text: string): string {
	return text.toLowerCase().replace(/[^\p{L}\p{N}+]/gu, '');
}

/** Takes Google's value, or its short form in any spelling: `paused` for `ENTITY_STATUS_PAUSED`. */
export function toEnum(value: unknown, label: string, values: string[]): string {
	const text = toText(value, label).trim();
	if (values.includes(text)) return text;
	const prefix = prefixOf(values);
	const wanted = [folded(text), folded(prefix + text)];
	const matches = values.filter((candidate) => wanted.includes(folded(candidate)));
	if (matches.length === 1) return matches[0];
	// Google adds values between our releases, and one in its own spelling is no typing mistake.
	if (prefix && text.startsWith(prefix) && /^[A-Z0-9_]+$/.test(text)) return text;
	const names = choicesOf(values).map((choice) =>
		choice.slice(prefix.length).toLowerCase().replaceAll('_', ' '),
	);
	const listed = names.length > 20 ? [...names.slice(0, 20), '…'] : names;
	throw refusal(label, value, `is not one of its choices. Use one of: ${listed.join(', ')}.`);
}
