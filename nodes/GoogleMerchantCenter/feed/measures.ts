import { refusal, type Row } from '../../shared';
import type { Schema } from '../../shared/facts/api';
import { fieldAt } from '../../shared/facts/fields';
import { toWire } from '../../shared/values/coerce';
import { toText } from '../../shared/values/scalars';

const WEIGHTS = ['g', 'kg', 'oz', 'lb'];
const LENGTHS = ['cm', 'in'];

/** By schema. The units of a unit price are too many to list, and Google checks them. */
const UNITS: Record<string, string[] | undefined> = {
	ProductWeight: WEIGHTS,
	ShippingWeight: WEIGHTS,
	ProductDimension: LENGTHS,
	ShippingDimension: LENGTHS,
};
const SPELLINGS = new Map([
	['grams', 'g'],
	['inch', 'in'],
	['inches', 'in'],
	['kgs', 'kg'],
	['lbs', 'lb'],
	['pounds', 'lb'],
]);

export function isMeasure(schema: Schema | undefined): boolean {
	return String(Object.keys(schema?.fields ?? {}).sort()) === 'unit,value';
}

export function exampleMeasure(schema: Schema): string {
	return UNITS[schema.name] ? `12 ${UNITS[schema.name]![0]}` : '750 ml';
}

/** Reads `1.5 kg`, `1,5kg` or `8 fl oz`. */
export function toMeasure(value: unknown, schema: Schema, label: string): Row {
	const text = toText(value, label).trim().toLowerCase();
	const at = text.search(/[a-z]/);
	const written = text.slice(at).replace(/[\s.]/g, '');
	const unit = SPELLINGS.get(written) ?? written;
	if (at < 1 || !/^[a-z]+$/.test(unit)) {
		const example = exampleMeasure(schema);
		throw refusal(label, value, `is not a number with a unit. Write it like ${example}.`);
	}
	const units = UNITS[schema.name];
	if (units && !units.includes(unit)) {
		throw refusal(label, value, `has a unit that Google does not take. Use ${units.join(', ')}.`);
	}
	const context = { name: 'value', label, timezone: 'UTC' };
	return { value: toWire(text.slice(0, at), fieldAt(schema, 'value')!, context), unit };
}
