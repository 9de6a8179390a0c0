import type { Row } from '../json';
import { refusal } from '../problem';
import { fromScaled, toScaled } from './numbers';
import { toText } from './scalars';

export interface Price {
	amountMicros: string;
	currencyCode?: string;
}

export interface Money {
	units: string;
	nanos: number;
	currencyCode?: string;
}

/** Only signs that belong to one currency. A dollar or yen sign is taken, but names none. */
const SIGNS: Record<string, string> = { '€': 'EUR', '£': 'GBP', '₹': 'INR', '₩': 'KRW' };
const CURRENCY = /(?<![a-z])[a-z]{3}(?![a-z])/i;
const SIGN = /\p{Sc}/u;

function splitCurrency(value: unknown, label: string): { amount: unknown; currencyCode?: string } {
	if (typeof value === 'number') return { amount: value };
	const text = toText(value, label);
	const code = CURRENCY.exec(text)?.[0].toUpperCase();
	const signed = SIGNS[SIGN.exec(text)?.[0] ?? ''];
	if (code && signed && code !== signed) throw refusal(label, value, 'names two currencies.');
	const amount = text.replace(CURRENCY, ' ').replace(SIGN, ' ').trim();
	if (!/\d/.test(amount)) throw refusal(label, value, 'is not an amount. Write it like 8.20 USD.');
	const currencyCode = code ?? signed;
	return currencyCode ? { amount, currencyCode } : { amount };
}

/** For an amount whose currency is set elsewhere, such as on the account. */
export function toMicros(value: unknown, label: string): string {
	return toPrice(value, label).amountMicros;
}

export function toPrice(value: unknown, label: string): Price {
	const { amount, ...currency } = splitCurrency(value, label);
	return { amountMicros: toScaled(amount, label, 6), ...currency };
}

export function toMoney(value: unknown, label: string): Money {
	const { amountMicros, ...currency } = toPrice(value, label);
	const micros = BigInt(amountMicros);
	return {
		units: String(micros / 1_000_000n),
		nanos: Number(micros % 1_000_000n) * 1000,
		...currency,
	};
}

/** The decimal amount of either of Google's money objects. Google leaves out a part that is zero. */
export function amountOf({ amountMicros, units, nanos }: Row): number {
	if (amountMicros !== undefined) return fromScaled(amountMicros, 6);
	return fromScaled(BigInt(String(units ?? 0)) * 1_000_000_000n + BigInt(String(nanos ?? 0)), 9);
}
