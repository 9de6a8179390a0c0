import { CatalogError } from '../problem';
import type { ApiFacts, FieldFacts, MethodFacts, SchemaFacts } from './types';

export interface Schema {
	api: Api;
	name: string;
	fields: SchemaFacts;
}

export interface MethodTraits extends Partial<MethodFacts> {
	/** A POST that does no harm when it is sent twice, such as one that replaces. */
	repeatable?: boolean;
	/** A POST that changes nothing. Paged searches are known as such without it. */
	readOnly?: boolean;
	/** The reply's field that holds the rows, where it is not the only list of objects. */
	listKey?: string;
}

export interface Method extends MethodFacts, Omit<MethodTraits, keyof MethodFacts> {
	api: Api;
}

/** The methods of one Google collection, by their last name: `list`, `get`, `patch`. */
export type Collection = Record<string, Method>;

/** What the specification leaves out or states only in prose. */
export interface Amendments {
	/** By the method's key. It may add a method. */
	methods?: Record<string, MethodTraits>;
	/** By `Schema.field`. It may add a field or a schema. */
	fields?: Record<string, Partial<FieldFacts>>;
	enums?: Record<string, string[]>;
	/** False where the API is not known to take Google's `fields` parameter. */
	partialResponse?: boolean;
}

function merged(parts: Amendments[]): Amendments {
	return parts.reduce(
		(all, part) => ({
			...all,
			...part,
			methods: { ...all.methods, ...part.methods },
			fields: { ...all.fields, ...part.fields },
			enums: { ...all.enums, ...part.enums },
		}),
		{},
	);
}

/** One Google API: its facts, amended, with methods and schemas that know where they belong. */
export class Api {
	readonly facts: ApiFacts;

	readonly partialResponse: boolean;

	private readonly methods = new Map<string, Method>();

	private readonly schemas = new Map<string, Schema>();

	/** `facts` is loosely typed because an imported JSON file widens every literal to `string`. */
	constructor(facts: { id: string }, ...parts: Amendments[]) {
		const amendments = merged(parts);
		const stated = facts as ApiFacts;
		const schemas = { ...stated.schemas };
		for (const [path, amendment] of Object.entries(amendments.fields ?? {})) {
			const [schema, field] = path.split('.');
			const amended = { ...schemas[schema]?.[field], ...amendment };
			if (!amended.kind) throw new CatalogError(`${stated.id} has no field ${path}`);
			schemas[schema] = { ...schemas[schema], [field]: amended };
		}
		const methods = { ...stated.methods };
		for (const [key, traits] of Object.entries(amendments.methods ?? {})) {
			methods[key] = { ...methods[key], ...traits };
			if (!methods[key].path) throw new CatalogError(`${stated.id} has no method ${key}`);
		}
		this.facts = { ...stated, schemas, methods, enums: { ...stated.enums, ...amendments.enums } };
		this.partialResponse = amendments.partialResponse ?? true;
		for (const [key, method] of Object.entries(methods)) {
			this.methods.set(key, { ...method, api: this });
		}
		for (const [name, fields] of Object.entries(schemas)) {
			this.schemas.set(name, { api: this, name, fields });
		}
	}

	method(key: string): Method {
		const method = this.methods.get(key);
		if (!method) throw new CatalogError(`${this.facts.id} has no method ${key}`);
		return method;
	}

	collection(prefix: string): Collection {
		const members = [...this.methods]
			.filter(([key]) => key.slice(0, key.lastIndexOf('.')) === prefix)
			.map(([key, method]) => [key.slice(prefix.length + 1), method] as const);
		if (members.length === 0) throw new CatalogError(`${this.facts.id} has no ${prefix}`);
		return Object.fromEntries(members);
	}

	schema(name: string): Schema {
		const schema = this.schemas.get(name);
		if (!schema) throw new CatalogError(`${this.facts.id} has no schema ${name}`);
		return schema;
	}
}
