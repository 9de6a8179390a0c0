/** Facts that Discovery states only inside its descriptions. */
import type { FieldFacts } from '../../nodes/shared/facts/types';

const BEHAVIOURS = /^(?:(?:Required|Optional|Output only|Input only|Immutable|Identifier)\.\s*)+/i;

export function fieldBehaviours(description = ''): Partial<FieldFacts> {
	const stated = BEHAVIOURS.exec(description)?.[0].toLowerCase() ?? '';
	return {
		required: stated.includes('required'),
		outputOnly: stated.includes('output only'),
		inputOnly: stated.includes('input only'),
		immutable: stated.includes('immutable'),
		identifier: stated.includes('identifier'),
	};
}

const LARGEST_PAGE = [
	/between `?\d+`? and `?([\d,]+)/i,
	/values above `?([\d,]+)/i,
	/maximum(?: allowed| possible)?(?: value| page size)? (?:is|of) `?([\d,]+)/i,
];

export function largestPage(description = ''): number | undefined {
	const digits = LARGEST_PAGE.map((pattern) => pattern.exec(description)?.[1]).find(Boolean);
	return digits === undefined ? undefined : Number(digits.replaceAll(',', ''));
}

function bulletedNames(text: string | undefined): string[] | undefined {
	const names = [...(text ?? '').matchAll(/\* [`"]?([a-z][\w.]*\w)/g)].map((match) => match[1]);
	return names.length > 0 ? [...new Set(names)] : undefined;
}

export function filterFields(description = ''): string[] | undefined {
	return bulletedNames(
		/Supported (?:fields?|properties)(?: are)?:(.*?)(?:Examples?:|$)/is.exec(description)?.[1],
	);
}

export function sortFields(description = ''): string[] | undefined {
	return bulletedNames(
		/(?:Acceptable|Accepts the following) values(?: are)?:(.*)/is.exec(description)?.[1],
	);
}
