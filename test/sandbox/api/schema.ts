/** Checks queries and bodies against the facts. */
import type {
	ApiFacts,
	FieldFacts,
	FieldKind,
	MethodFacts,
} from '../../../nodes/shared/facts/types';
import { errors } from '../errors';
import type { Exchange, Row } from '../http/messages';

const STANDARD_PARAMETERS = [
	'$.xgafv',
	'access_token',
	'alt',
	'fields',
	'prettyPrint',
	'quotaUser',
	'uploadType',
	'upload_type',
];

export const isRow = (value: unknown): value is Row =>
	typeof value === 'object' && value !== null && !Array.isArray(value);

export const camelCase = (name: string) =>
	name.replace(/_([a-z\d])/g, (_, letter: string) => letter.toUpperCase());

const text = (pattern: RegExp) => (value: unknown) =>
	typeof value === 'string' && pattern.test(value);
const isTimestamp = text(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[+-]\d\d:\d\d)$/);

const FITS: Record<Exclude<FieldKind, 'enum'>, (value: unknown) => boolean> = {
	string: text(/^/),
	int64: text(/^-?\d{1,19}$/),
	integer: (value) => Number.isInteger(value) && Math.abs(Number(value)) < 2 ** 32,
	number: (value) => typeof value === 'number',
	boolean: (value) => typeof value === 'boolean',
	datetime: (value) => isTimestamp(value) && !Number.isNaN(Date.parse(String(value))),
	duration: text(/^-?\d+(\.\d{1,9})?s$/),
	bytes: text(/^[\w+/-]*={0,2}$/),
	fieldMask: text(/^\S*$/),
	object: isRow,
	any: () => true,
};

export function fieldOf(facts: ApiFacts, schema: string | undefined, name: string) {
	const fields = facts.schemas[schema ?? ''] ?? {};
	return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** The fields along a dotted path, or nothing if the schema has no such path. */
export function fieldsAlong(facts: ApiFacts, schema: string | undefined, path: string) {
	const along: FieldFacts[] = [];
	for (const name of path.split('.')) {
		const field = fieldOf(facts, schema, name);
		if (!field) return undefined;
		along.push(field);
		if (field.kind === 'any') break;
		schema = field.kind === 'object' ? field.ref : undefined;
	}
	return along;
}

export function valueAt(row: Row | undefined, path: string): unknown {
	return path.split('.').reduce((value, name) => value?.[name], row);
}

export function checkValue(facts: ApiFacts, field: FieldFacts, value: unknown, at: string): void {
	const fits =
		field.kind === 'enum'
			? (facts.enums[field.ref ?? '']?.includes(value as string) ?? typeof value === 'string')
			: FITS[field.kind](value);
	if (!fits)
		throw errors.invalid(`${at} is not a valid ${field.kind}: ${JSON.stringify(value)}.`, at);
	if (field.kind === 'object' && field.ref) checkBody(facts, field.ref, value, `${at}.`);
}

export function checkBody(facts: ApiFacts, schema: string, body: unknown, prefix = ''): void {
	if (!isRow(body)) throw errors.invalid('The body must be a JSON object.');
	for (const [name, value] of Object.entries(body)) {
		const at = prefix + name;
		const field = fieldOf(facts, schema, name);
		if (!field) throw errors.invalid(`${schema} has no field "${name}".`, at);
		if (value === null) continue;
		if (!field.list) checkValue(facts, field, value, at);
		else if (!Array.isArray(value)) throw errors.invalid(`${at} must be a list.`, at);
		else value.forEach((member, index) => checkValue(facts, field, member, `${at}[${index}]`));
	}
}

function typed({ kind }: FieldFacts, value: string): unknown {
	if (kind === 'boolean') return { true: true, false: false }[value] ?? value;
	const isNumeric = (kind === 'integer' || kind === 'number') && /^-?\d+(\.\d+)?$/.test(value);
	return isNumeric ? Number(value) : value;
}

/** The query with numbers, booleans and repeated parameters in their own types. */
export function checkedQuery(facts: ApiFacts, method: MethodFacts, sent: Exchange['query']): Row {
	const declared = method.query ?? {};
	const query: Row = {};
	for (const [name, given] of Object.entries(sent)) {
		const isDeclared = Object.hasOwn(declared, name);
		if (!isDeclared && !STANDARD_PARAMETERS.includes(name)) {
			throw errors.invalid(`${method.id} has no query parameter "${name}".`, name);
		}
		const field: FieldFacts = isDeclared ? declared[name] : { kind: 'string' };
		const values = [given].flat().map((value) => typed(field, value));
		if (values.length > 1 && !field.list) throw errors.invalid(`${name} cannot be repeated.`, name);
		for (const value of values) checkValue(facts, field, value, name);
		query[name] = field.list ? values : values[0];
	}
	for (const [name, field] of Object.entries(declared)) {
		// A dotted name inherits "required" from a nested message that may itself be optional.
		if (field.required && !name.includes('.') && (query[name] ?? '') === '') {
			throw errors.invalid(`The query parameter ${name} is required.`, name);
		}
	}
	return query;
}

/** A copy without the fields that `drop` picks, and without nulls and empty lists, at any depth. */
export function without(
	facts: ApiFacts,
	schema: string | undefined,
	row: Row,
	drop: (field: FieldFacts) => boolean | undefined,
): Row {
	const kept: Row = {};
	for (const [name, value] of Object.entries(row)) {
		const field = fieldOf(facts, schema, name);
		if (value === null || (field?.list && value?.length === 0) || (field && drop(field))) continue;
		const copy = (member: Row) =>
			field?.kind === 'object' && member ? without(facts, field.ref, member, drop) : member;
		kept[name] = Array.isArray(value) ? value.map(copy) : copy(value);
	}
	return kept;
}
