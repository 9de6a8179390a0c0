import type { ApiFacts } from '../../../nodes/shared/facts/types';
import { errors } from '../errors';
import type { Row } from '../http/messages';
import { camelCase, fieldOf, fieldsAlong, valueAt, without } from './schema';

function checkPath(facts: ApiFacts, schema: string | undefined, path: string): void {
	const refuse = (why: string) => errors.invalid(`The mask path "${path}" ${why}.`, 'updateMask');
	const along = fieldsAlong(facts, schema, path);
	if (!along) throw refuse(`is not a field of ${schema}`);
	if (along.slice(0, -1).some((field) => field.list)) throw refuse('reaches into a list');
	if (along.some((field) => field.outputOnly || field.identifier)) throw refuse('is output only');
	if (along.some((field) => field.immutable)) throw refuse('cannot be changed');
}

function assign(row: Row, [name, ...rest]: string[], value: unknown): void {
	if (rest.length === 0) {
		if (value === undefined) delete row[name];
		else row[name] = value;
	} else if (value !== undefined || row[name]) assign((row[name] ??= {}), rest, value);
}

/**
 * A copy of `row` with the masked fields taken from `changes`; one that `changes` lacks is cleared.
 * Without a mask, the writable fields that `changes` holds are replaced.
 */
export function applyMask(
	facts: ApiFacts,
	schema: string | undefined,
	row: Row,
	changes: Row,
	mask: string | undefined,
): Row {
	const given = without(facts, schema, changes, (field) => field.outputOnly || field.identifier);
	const paths = mask
		? mask.split(',').map(camelCase)
		: Object.keys(given).filter((name) => !fieldOf(facts, schema, name)?.immutable);
	const updated = JSON.parse(JSON.stringify(row));
	for (const path of paths) {
		checkPath(facts, schema, path);
		assign(updated, path.split('.'), valueAt(given, path));
	}
	return updated;
}
