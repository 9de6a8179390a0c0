import type { Api, Schema } from './api';
import type { FieldFacts, FieldKind, SchemaFacts } from './types';

/** Besides Google's own kinds, the objects and numbers that people write as one value. */
export type ValueKind = FieldKind | 'price' | 'money' | 'micros' | 'date' | 'timeOfDay';

/** A field with its references resolved. */
export interface Field extends Omit<FieldFacts, 'kind'> {
	kind: ValueKind;
	values?: string[];
	schema?: Schema;
}

function objectKind(fields: SchemaFacts): ValueKind {
	const names = Object.keys(fields).sort().join();
	if (names === 'amountMicros,currencyCode') return 'price';
	if (names === 'currencyCode,nanos,units') return 'money';
	if (names === 'day,month,year') return 'date';
	return /^hours,minutes(,nanos,seconds)?$/.test(names) ? 'timeOfDay' : 'object';
}

export function resolveField(api: Api, name: string, facts: FieldFacts): Field {
	if (facts.kind === 'enum') return { ...facts, values: api.facts.enums[facts.ref ?? ''] };
	if (facts.kind === 'int64' && name.endsWith('Micros')) return { ...facts, kind: 'micros' };
	if (facts.kind !== 'object') return facts;
	if (!facts.ref) return { ...facts, kind: 'any' };
	const schema = api.schema(facts.ref);
	return { ...facts, kind: objectKind(schema.fields), schema };
}

const resolved = new WeakMap<Schema, Map<string, Field>>();

export function fieldsOf(schema: Schema): Map<string, Field> {
	let fields = resolved.get(schema);
	if (!fields) {
		fields = new Map(
			Object.entries(schema.fields).map(([name, facts]) => [
				name,
				resolveField(schema.api, name, facts),
			]),
		);
		resolved.set(schema, fields);
	}
	return fields;
}

/** The field at a dotted path, in which a number stands for one element of a list. */
export function fieldAt(schema: Schema | undefined, path: string): Field | undefined {
	let field: Field | undefined = { kind: 'object', schema };
	for (const name of path.split('.')) {
		if (field?.list && /^\d+$/.test(name)) field = { ...field, list: false };
		else field = field?.schema && fieldsOf(field.schema).get(name);
	}
	return field;
}

/** Whether a field is one value to its user, as opposed to a group of further fields. */
export function isLeaf(field: Field): boolean {
	return field.kind !== 'object' || Boolean(field.list) || fieldsOf(field.schema!).size === 0;
}

/** Every leaf below a schema, by path. A field that `accept` declines is left out with its children. */
export function leavesOf(
	schema: Schema,
	accept: (field: Field, path: string) => boolean,
	prefix = '',
	ancestors: Schema[] = [],
): Array<[path: string, field: Field]> {
	const lineage = [...ancestors, schema];
	return [...fieldsOf(schema)].flatMap(([name, field]): Array<[string, Field]> => {
		const path = prefix + name;
		if (!accept(field, path)) return [];
		if (isLeaf(field) || lineage.includes(field.schema!)) return [[path, field]];
		return leavesOf(field.schema!, accept, `${path}.`, lineage);
	});
}
