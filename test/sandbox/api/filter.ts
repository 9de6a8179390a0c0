/** The list filter grammar: comparisons joined by AND and OR, where OR binds tighter. */
import { errors } from '../errors';

const OPERATORS = ['=', '!=', '<=', '>=', '<', '>', ':'] as const;
const LONGEST_FILTER = 500;
const TOKEN = /"(?:[^"\\]|\\.)*"|[!<>]=|[\w.-]+|\S/gs;

export type Operator = (typeof OPERATORS)[number];
export interface Comparison {
	field: string;
	operator: Operator;
	value: string;
	quoted: boolean;
}
export type Filter = Comparison | { join: 'AND' | 'OR'; parts: Filter[] };

export const badFilter = (why: string) =>
	errors.invalid(`The filter is not valid: ${why}.`, 'filter');

export function parseFilter(text: string): Filter {
	if (text.length > LONGEST_FILTER) throw badFilter(`it is over ${LONGEST_FILTER} characters long`);
	const tokens: string[] = text.match(TOKEN) ?? [];
	const take = (wanted: string) => tokens[0] === wanted && tokens.shift();
	const expect = (pattern: RegExp, what: string) => {
		const token = tokens.shift() ?? '';
		if (!pattern.test(token)) throw badFilter(`expected ${what} at "${token}"`);
		return token;
	};

	function term(): Filter {
		if (take('(')) {
			const inner = all();
			expect(/^\)$/, 'a closing parenthesis');
			return inner;
		}
		const field = expect(/^[a-z][\w.]*$/, 'a field');
		const operator = expect(new RegExp(`^(${OPERATORS.join('|')})$`), 'an operator') as Operator;
		const token = expect(/^(".*"|[\w.-]+)$/s, 'a value');
		const quoted = token.startsWith('"');
		const value = quoted ? token.slice(1, -1).replace(/\\(.)/gs, '$1') : token;
		return { field, operator, value, quoted };
	}
	function any(): Filter {
		const parts = [term()];
		while (take('OR')) parts.push(term());
		return parts.length > 1 ? { join: 'OR', parts } : parts[0];
	}
	function all(): Filter {
		const parts = [any()];
		while (tokens.length > 0 && tokens[0] !== ')') {
			// Terms side by side are joined by AND too.
			take('AND');
			parts.push(any());
		}
		return parts.length > 1 ? { join: 'AND', parts } : parts[0];
	}

	const filter = all();
	if (tokens.length > 0) throw badFilter('a parenthesis closes that never opened');
	return filter;
}

export function comparisonsOf(filter: Filter): Comparison[] {
	return 'join' in filter ? filter.parts.flatMap(comparisonsOf) : [filter];
}

export function evaluate(filter: Filter, holds: (comparison: Comparison) => boolean): boolean {
	if (!('join' in filter)) return holds(filter);
	return filter.parts[filter.join === 'AND' ? 'every' : 'some']((part) => evaluate(part, holds));
}

/** Orders whole numbers, decimals and timestamps by value, and anything else as text. */
export function compare(left: unknown, right: unknown): number {
	const [a, b] = [String(left ?? ''), String(right ?? '')];
	const both = (pattern: RegExp) => pattern.test(a) && pattern.test(b);
	if (both(/^-?\d+$/)) return Number(BigInt(a) - BigInt(b));
	if (both(/^-?\d+(\.\d+)?s?$/)) return parseFloat(a) - parseFloat(b);
	if (both(/^\d{4}-\d\d-\d\dT/)) return Date.parse(a) - Date.parse(b);
	return a < b ? -1 : Number(a > b);
}

export function satisfies(actual: unknown, operator: Operator, wanted: string): boolean {
	if (operator === '!=') return !satisfies(actual, '=', wanted);
	if (Array.isArray(actual)) {
		return actual.some((member) => satisfies(member, operator === ':' ? '=' : operator, wanted));
	}
	// Google leaves out a boolean that is false.
	if (actual === undefined) return operator === '=' && wanted === 'false';
	if (operator === '=') return String(actual) === wanted;
	if (operator === ':') return String(actual).toLowerCase().includes(wanted.toLowerCase());
	const order = compare(actual, wanted);
	return { '<': order < 0, '<=': order <= 0, '>': order > 0, '>=': order >= 0 }[operator];
}
