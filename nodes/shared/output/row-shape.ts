import type { Schema } from '../facts/api';
import { lazy } from '../json';
import { CatalogError, refusal } from '../problem';
import { type Column, type ColumnLike, declaredColumns, schemaColumns } from './columns';

const MOST_SIMPLIFIED_COLUMNS = 10;

/** The columns that an operation's rows can be given as. */
export class RowShape {
	readonly simplified: Column[];

	/** The simplified columns first, then every other field. */
	readonly flat: () => Column[];

	constructor(
		readonly schema: Schema | undefined,
		columns: ColumnLike[],
		extraColumns: ColumnLike[] = [],
		readonly secretFields: string[] = [],
	) {
		const bind = (column: ColumnLike): Column[] => declaredColumns(column, schema, secretFields);
		this.simplified = columns.flatMap(bind);
		if (this.simplified.length > MOST_SIMPLIFIED_COLUMNS) {
			throw new CatalogError(
				`Too many simplified columns: ${this.simplified.map(({ name }) => name).join()}`,
			);
		}
		const declared = [...this.simplified, ...extraColumns.flatMap(bind)];
		this.flat = lazy(() => {
			const taken = new Set(declared.map(({ name }) => name));
			const fields = schema ? schemaColumns(schema, secretFields) : [];
			return [...declared, ...fields.filter(({ name }) => !taken.has(name))];
		});
	}

	/** Columns by their flat names. Rows without a schema can hold any path. */
	named(names: string[], label: string): Column[] {
		return names.flatMap((name) => {
			const column = this.flat().find((candidate) => candidate.name === name);
			if (column) return [column];
			if (this.schema || name.split('.').some((part) => this.secretFields.includes(part))) {
				throw refusal(label, name, 'is not a field of these rows. Choose one from the list.');
			}
			return declaredColumns(name, undefined, this.secretFields);
		});
	}
}
