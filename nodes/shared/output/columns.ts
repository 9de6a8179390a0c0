import type { Schema } from '../facts/api';
import { type Field, fieldAt, isLeaf, leavesOf } from '../facts/fields';
import { getPath, type Row } from '../json';
import { CatalogError } from '../problem';
import type { ApiRequest } from '../request/api-request';
import type { Call } from '../run/call';
import { lastSegment } from '../values/ids';
import { anyCell, type Cell, cellOf } from './cells';

/** A column under a name of our own: a renamed `path`, or a computed `value`. */
export interface ColumnSpec {
	name: string;
	path?: string;
	/** `ids` are those of the request that the row came from. */
	value?: (row: Row, ids: ApiRequest['ids']) => unknown;
	/** The paths that `value` reads, so that Google can leave out the rest. Without it, all is fetched. */
	needs?: string[];
	/** The path of a field that this column shows in other units. The flat output leaves that one out. */
	replaces?: string;
	/** Puts a computed value back into the request, when a row is given as a JSON body. */
	restore?: (value: unknown, call: Call) => void;
}

export type ColumnLike = string | ColumnSpec;

export interface Column {
	name: string;
	read: (row: Row, ids: ApiRequest['ids']) => Cell;
	needs?: string[];
}

/** The ID at the end of a resource name, for resources that have no ID field. */
export function idColumn(name: string, path = 'name'): ColumnSpec {
	return { name, needs: [path], value: (row) => lastSegment(getPath(row, path)) || null };
}

/** Money takes two columns, and micros lose their suffix along with their scale. */
function leafColumns(
	path: string,
	field: Field | undefined,
	secrets: string[],
	alias?: string,
): Column[] {
	const segments = path.split('.');
	const toCell = cellOf(
		field,
		segments.findLast((segment) => !/^\d+$/.test(segment))!,
		secrets,
	);
	const needs = [path.replace(/\.\d+(?=\.|$)/g, '')];
	const read = (row: Row): Cell => toCell(getPath(row, segments));
	const kind = field?.list ? undefined : field?.kind;
	const name = alias ?? (kind === 'micros' ? path.replace(/Micros$/, '') : path);
	if (kind !== 'price' && kind !== 'money') return [{ name, read, needs }];
	const currency = [...segments, 'currencyCode'];
	return [
		{ name: `${name}.amount`, read, needs },
		{
			name: `${name}.currencyCode`,
			read: (row) => (getPath(row, currency) as Cell) ?? null,
			needs,
		},
	];
}

/** A column for every field that a reply can hold. */
export function schemaColumns(schema: Schema, secrets: string[], prefix = ''): Column[] {
	const isShown = (field: Field, path: string): boolean =>
		!field.inputOnly && !secrets.includes(path.slice(path.lastIndexOf('.') + 1));
	return leavesOf(schema, isShown, prefix).flatMap(([path, field]) =>
		leafColumns(path, field, secrets),
	);
}

export function declaredColumns(
	column: ColumnLike,
	schema: Schema | undefined,
	secrets: string[],
): Column[] {
	const {
		name,
		path = name,
		value,
		needs,
	} = typeof column === 'string' ? ({ name: column } as ColumnSpec) : column;
	if (value) {
		const toCell = anyCell(secrets);
		return [{ name, needs, read: (row, ids) => toCell(value(row, ids)) }];
	}
	const field = fieldAt(schema, path);
	if (schema && !field) throw new CatalogError(`${schema.name} has no field ${path}`);
	if (field && !isLeaf(field)) return schemaColumns(field.schema!, secrets, `${path}.`);
	return leafColumns(path, field, secrets, typeof column === 'string' ? undefined : name);
}
