import { isBlank, isRow, type Row } from '../../shared';
import type { Schema } from '../../shared/facts/api';
import { type Field, fieldAt } from '../../shared/facts/fields';
import { readJsonValue } from '../../shared/request/json-body';
import { toJson, toWire, type ValueContext } from '../../shared/values/coerce';
import { folded } from '../../shared/values/enums';
import { toIdText } from '../../shared/values/ids';
import { toList, toText } from '../../shared/values/scalars';
import { partsOf, splitGroups } from './groups';
import { toGtin } from './gtin';
import { isMeasure, toMeasure } from './measures';
import { toPeriod } from './periods';
import { splitOutsideQuotes, unquote } from './split';

interface CellContext extends ValueContext {
	/** The sub-attributes that the column's name lists, such as `country:price`. */
	order?: string;
}

/** The feed's words, folded, for values that the API spells differently. */
const SPELLINGS = new Map([
	['2day', 'TWO_DAY'],
	['3day', 'THREE_DAY'],
	['4day', 'FOUR_DAY'],
	['5day', 'FIVE_DAY'],
	['6day', 'SIX_DAY'],
	['7day', 'SEVEN_DAY'],
	['europeancommission', 'EC'],
]);

/** An address may hold commas, so only one that another address follows parts two. */
const BETWEEN_LINKS = /[,\r\n](?=\s*"?https?:)/;
const BETWEEN_VALUES = /[,\r\n]/;

function enumSpelling(value: unknown, label: string): string {
	const text = toText(value, label).trim();
	// The energy class A++ is APP.
	return /^A\+{1,3}$/i.test(text)
		? text.replaceAll('+', 'P')
		: (SPELLINGS.get(folded(text)) ?? text);
}

function readGroup(text: string, schema: Schema, { order, ...context }: CellContext): Row {
	const parts = partsOf(text, schema, context.label, order).filter(([, part]) => part);
	return Object.fromEntries(
		parts.map(([name, part]) => [
			name,
			readCell(part, fieldAt(schema, name)!, { ...context, name }),
		]),
	);
}

function readOne(value: unknown, field: Field, context: CellContext): unknown {
	const { name, label, timezone } = context;
	if (isRow(value) && !('toJSON' in value)) return readJsonValue(value, field, label, context);
	if (name === 'gtins') return toGtin(value, label);
	if (name === 'mpn') return toIdText(value, label);
	if (field.kind === 'enum') return toWire(enumSpelling(value, label), field, context);
	if (field.kind !== 'object') {
		if (typeof value !== 'string') return toWire(value, field, context);
		// Japanese and Chinese keyboards type full-width digits.
		const text = field.kind === 'string' ? value : value.normalize('NFKC');
		return toWire(text.trim(), field, context);
	}
	const schema = field.schema!;
	if (schema.name === 'Interval') return toPeriod(value, label, timezone);
	if (isMeasure(schema)) return toMeasure(value, schema, label);
	return readGroup(toText(value, label), schema, context);
}

function entriesOf(value: unknown, field: Field, name: string): unknown[] {
	if (typeof value !== 'string') return toList(value);
	if (field.kind === 'object') return splitGroups(value);
	return splitOutsideQuotes(value, name.endsWith('Links') ? BETWEEN_LINKS : BETWEEN_VALUES)
		.map(unquote)
		.filter((entry) => !isBlank(entry));
}

/** Turns an attribute as a feed's cell holds it, or as JSON, into what the API takes for it. */
export function readCell(cell: unknown, field: Field, context: CellContext): unknown {
	const mayBeJson = field.list ?? field.schema;
	const isJson = mayBeJson && typeof cell === 'string' && /^\s*(\[\s*["{]|\{\s*")/.test(cell);
	const value = isJson ? toJson(cell, context.label) : cell;
	if (!field.list) return readOne(value, field, context);
	const one = { ...field, list: false };
	return entriesOf(value, field, context.name).map((entry) => readOne(entry, one, context));
}
