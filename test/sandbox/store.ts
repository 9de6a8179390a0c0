import { errors } from './errors';
import type { Row } from './http/messages';

/** An array is one. */
export interface RowSource {
	length: number;
	at(index: number): Row | undefined;
}

/** Rows in the order they were added. */
export class Collection implements RowSource {
	private stored: Row[] = [];
	private readonly positions = new Map<string, number>();
	private generated?: { count: number; make(index: number): Row };

	constructor(
		readonly address: string,
		/** The field that holds a row's ID. Of `name`, the last segment counts. */
		public idField = 'name',
	) {}

	get length(): number {
		return this.generated?.count ?? this.stored.length;
	}

	at(index: number): Row | undefined {
		return this.generated ? this.generated.make(index) : this.stored[index];
	}

	/** Replaces the rows by ones that are made when a page needs them, until one is looked up or changed. */
	generate(count: number, make: (index: number) => Row): this {
		this.clear().generated = { count, make };
		return this;
	}

	clear(): this {
		this.generated = undefined;
		this.stored = [];
		this.positions.clear();
		return this;
	}

	all(): Row[] {
		this.materialize();
		return [...this.stored];
	}

	find(id: string | number): Row | undefined {
		this.materialize();
		return this.stored[this.positions.get(String(id)) ?? -1];
	}

	/** The stored row itself, or a 404. */
	get(id: string | number): Row {
		const row = this.find(id);
		if (!row) throw errors.notFound(`${this.address}/${id}`);
		return row;
	}

	/** A row whose ID is already there takes the earlier one's place. */
	add(...rows: Row[]): this {
		this.materialize();
		for (const row of rows) {
			const id = this.idOf(row);
			const position = this.positions.get(id ?? '') ?? this.stored.length;
			if (id !== undefined) this.positions.set(id, position);
			this.stored[position] = row;
		}
		return this;
	}

	update(id: string | number, changes: Row): this {
		return this.add({ ...this.get(id), ...changes });
	}

	remove(id: string | number): this {
		const gone = this.get(id);
		const rest = this.stored.filter((row) => row !== gone);
		this.clear();
		for (const row of rest) this.add(row);
		return this;
	}

	private idOf(row: Row): string | undefined {
		const id = this.idField === 'name' ? undefined : row[this.idField];
		return id === undefined ? row.name?.split('/').at(-1) : String(id);
	}

	private materialize(): void {
		if (!this.generated) return;
		const { count, make } = this.generated;
		this.generated = undefined;
		for (let index = 0; index < count; index++) this.add(make(index));
	}
}
