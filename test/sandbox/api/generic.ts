/** What list, get, create, patch and delete do unless a product says otherwise. */
import { errors } from '../errors';
import type { Row } from '../http/messages';
import type { Collection } from '../store';
import { applyMask } from './masks';
import { page } from './pages';
import { selector } from './partial';
import { fieldOf, without } from './schema';
import type { Call } from './types';

const lastPlaceholder = ({ method }: Call) => /\{([^+}]+)\}$/.exec(method.path)?.[1];

/** The resource name at an address: what follows the API's version. */
const nameAt = (address: string) => address.replace(/^.*?\/v\d\w*\//, '');

/** The collection and ID that a path such as `…/creatives/7` or `…/creatives/7:verb` names. */
export function target(call: Call): { collection: Collection; id: string } {
	const end = call.address.lastIndexOf('/');
	return {
		collection: call.google.collection(call.address.slice(0, end)),
		id: decodeURIComponent(call.address.slice(end + 1)),
	};
}

/** A row as the call's `readMask` wants it. */
export function read(call: Call, row: Row, schema = call.method.response): Row {
	return selector(call.facts, schema, call.query.readMask, 'readMask')(row);
}

function completed(call: Call, row: Row, before?: Row): Row {
	const { facts, method, google, rules } = call;
	for (const name of before ? ['updateTime'] : ['createTime', 'updateTime']) {
		if (fieldOf(facts, method.response, name)) row[name] = google.timestamp();
	}
	rules.onWrite?.(row, call, before);
	return without(facts, method.response, row, (field) => field.inputOnly);
}

/** Stores `body` as a new row, with its ID, name, parents' IDs and times filled in. */
export function create(
	call: Call,
	collection = call.google.collection(call.address),
	body = call.body,
	chosenId?: string,
): Row {
	const { facts, method, rules, google } = call;
	const schema = facts.schemas[method.response ?? ''];
	const row = without(facts, method.response, body, (field) => field.outputOnly);
	for (const [name, value] of Object.entries(call.params)) {
		if (schema[name] && !schema[name].list) row[name] = value;
	}
	const { idField } = collection;
	const namedInQuery = call.query[google.placeholderUnder(collection.address) ?? ''];
	const givenId = chosenId ?? namedInQuery ?? (idField === 'name' ? undefined : row[idField]);
	const id = givenId ?? google.nextId();
	if (schema[idField]) row[idField] = id;
	if (schema.name) row.name = `${nameAt(collection.address)}/${id}`;

	for (const [name, field] of Object.entries(schema)) {
		const isNeeded = field.required && !field.outputOnly && !rules.optional?.includes(name);
		if (isNeeded && (row[name] ?? '') === '') throw errors.invalid(`${name} is required.`, name);
	}
	if (givenId && collection.find(id)) throw errors.alreadyExists(`${collection.address}/${id}`);
	const created = completed(call, row);
	if (!call.query.validateOnly) collection.add(created);
	return created;
}

/** Changes a stored row by an update mask. */
export function patch(
	call: Call,
	{ collection, id } = target(call),
	changes = call.body,
	mask: string | undefined = call.query.updateMask,
): Row {
	const before = collection.get(id);
	const updated = updatedRow(call, before, changes, mask);
	// A patch never renames a row, even where the facts do not mark its ID as fixed.
	for (const name of ['name', collection.idField]) if (name in before) updated[name] = before[name];
	if (!call.query.validateOnly) collection.add(updated);
	return updated;
}

function updatedRow(call: Call, before: Row, changes: Row, mask: string | undefined): Row {
	return completed(
		call,
		applyMask(call.facts, call.method.response, before, changes, mask),
		before,
	);
}

function rowMethod(call: Call, action: string): Row | undefined {
	const { collection, id } = target(call);
	if (action === 'get') return read(call, collection.get(id));
	if (action === 'patch' && call.method.request === call.method.response) return patch(call);
	if (action !== 'delete') return undefined;
	collection.remove(id);
	return {};
}

/** A resource that its parent has only one of, such as `…/homepage` with `getHomepage`. */
function documentMethod(call: Call, action: string): Row | undefined {
	const { google, address, method } = call;
	const isUpdate = action.startsWith('update') && method.request === method.response;
	if (!/^(get|delete)[A-Z]/.test(action) && !(isUpdate && method.query?.updateMask))
		return undefined;
	const document = google.document(address);
	if (!document) throw errors.notFound(address);
	if (action.startsWith('get')) return read(call, document);
	const updated = isUpdate
		? updatedRow(call, document, call.body, call.query.updateMask)
		: undefined;
	google.setDocument(address, updated);
	return updated ?? {};
}

function attempt(call: Call): Row | undefined {
	const { method } = call;
	const action = method.id.split('.').at(-1)!;
	if (/:\w+$|\{\+/.test(method.path) || call.upload) return undefined;
	if (lastPlaceholder(call)) return rowMethod(call, action);
	if (action === 'list') return page(call, call.google.collection(call.address));
	if (action === 'create' && method.request === method.response) return create(call);
	return documentMethod(call, action);
}

export function generic(call: Call): Row {
	const reply = attempt(call);
	if (!reply) throw errors.status(501, `The sandbox has no behaviour for ${call.method.id}.`);
	return reply;
}
