import { type Call, type FieldSpec, isRow, Problem, refusal, type Row } from '../../../shared';
import { humanize } from '../../../shared/editor/labels';
import { unique } from '../../../shared/json';

export const CURRENCY: FieldSpec = {
	path: 'currency',
	kind: 'string',
	placeholder: 'e.g. USD',
	description: 'The currency of amounts that are written without one',
};

function pricesIn(value: unknown, name: string): Array<[name: string, price: Row]> {
	if (Array.isArray(value)) return value.flatMap((entry) => pricesIn(entry, name));
	if (!isRow(value)) return [];
	if ('amountMicros' in value || 'currencyCode' in value) return [[name, value]];
	return Object.entries(value).flatMap(([key, inner]) => pricesIn(inner, key));
}

/** Gives every price in the body a currency. Google would take one without, and disapprove it later. */
export function completePrices({ body, values }: Call): void {
	const prices = pricesIn(body, '');
	const named = unique(prices.flatMap(([, price]) => price.currencyCode ?? []));
	const fallback = values.currency ?? (named.length === 1 ? named[0] : undefined);
	for (const [name, price] of prices) {
		const currency = price.currencyCode ?? fallback;
		if (!currency) {
			throw new Problem(
				`'${humanize(name)}' names no currency. Write it like 8.20 USD, or set the option 'Currency'.`,
			);
		}
		const code = String(currency).trim().toUpperCase();
		if (!/^[A-Z]{3}$/.test(code)) {
			throw refusal('Currency', currency, 'is not a currency code. Use three letters, like USD.');
		}
		price.currencyCode = code;
	}
}
