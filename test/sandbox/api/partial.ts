/** Partial replies: the `fields` parameter, and read masks. */
import type { ApiFacts } from '../../../nodes/shared/facts/types';
import { errors } from '../errors';
import type { Row } from '../http/messages';
import { camelCase, fieldOf, isRow } from './schema';

/** `true` keeps a field whole. */
type Selection = Map<string, Selection | true>;

function add(selection: Selection, name: string, inner: Selection | true): void {
	const earlier = selection.get(name);
	if (earlier === undefined || inner === true) selection.set(name, inner);
	else if (earlier !== true) inner.forEach((value, key) => add(earlier, key, value));
}

function parse(text: string, parameter: string): Selection {
	const tokens = text.match(/[\w@]+|\S/g) ?? [];
	const malformed = () => errors.invalid(`${parameter} is malformed: "${text}".`, parameter);
	const take = (...wanted: string[]) => wanted.includes(tokens[0] ?? '') && tokens.shift();

	function readField(into: Selection): Selection {
		const name = tokens.shift() ?? '';
		if (!/^([\w@]+|\*)$/.test(name)) throw malformed();
		let inner: Selection | true = true;
		if (take('/', '.')) inner = readField(new Map());
		else if (take('(')) {
			inner = readList();
			if (!take(')')) throw malformed();
		}
		add(into, camelCase(name), inner);
		return into;
	}
	function readList(): Selection {
		const list: Selection = new Map();
		do readField(list);
		while (take(','));
		return list;
	}

	const selection = readList();
	if (tokens.length > 0) throw malformed();
	return selection;
}

function check(
	facts: ApiFacts,
	schema: string | undefined,
	selection: Selection,
	parameter: string,
) {
	for (const [name, inner] of selection) {
		if (name === '*') continue;
		const field = fieldOf(facts, schema, name);
		if (!field) throw errors.invalid(`${parameter} names the unknown field "${name}".`, parameter);
		if (inner !== true && field.kind !== 'any') check(facts, field.ref, inner, parameter);
	}
}

function pick(value: unknown, selection: Selection | true): unknown {
	if (selection === true || selection.has('*')) return value;
	if (Array.isArray(value)) return value.map((member) => pick(member, selection));
	if (!isRow(value)) return value;
	const picked: Row = {};
	for (const name in value) {
		const inner = selection.get(name);
		if (inner) picked[name] = pick(value[name], inner);
	}
	return picked;
}

/** Checks the selection at once, and gives a function that applies it. */
export function selector(
	facts: ApiFacts,
	schema: string | undefined,
	text: string | undefined,
	parameter: 'fields' | 'readMask',
): (row: Row) => Row {
	if (!text) return (row) => row;
	if (parameter === 'readMask' && /[/()]/.test(text)) {
		throw errors.invalid('readMask takes dotted paths only.', parameter);
	}
	const selection = parse(text, parameter);
	check(facts, schema, selection, parameter);
	return (row) => pick(row, selection) as Row;
}
