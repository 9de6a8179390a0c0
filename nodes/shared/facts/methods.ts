import type { Method, Schema } from './api';
import { type Field, fieldAt, fieldsOf, resolveField } from './fields';

export const PLACEHOLDER = /\{(\+?)(\w+)\}/g;

export function placeholdersOf(method: Method): string[] {
	return [...method.path.matchAll(PLACEHOLDER)].map((match) => match[2]);
}

export function requestSchema(method: Method): Schema | undefined {
	return method.request ? method.api.schema(method.request) : undefined;
}

export function responseSchema(method: Method): Schema | undefined {
	return method.response ? method.api.schema(method.response) : undefined;
}

export function queryField(method: Method, name: string): Field | undefined {
	const facts = method.query?.[name];
	return facts && resolveField(method.api, name, facts);
}

/** Where a method takes a value of this name. In an update, the body holds only what changes. */
export function placeFor(
	name: string,
	method: Method,
	updates = false,
): 'path' | 'query' | 'body' | undefined {
	if (method.path.includes(`{${name}}`) || method.path.includes(`{+${name}}`)) return 'path';
	if (method.query?.[name]) return 'query';
	const field = updates ? undefined : fieldAt(requestSchema(method), name);
	return field && !field.outputOnly ? 'body' : undefined;
}

export function isRead(method: Method): boolean {
	return method.readOnly ?? (method.verb === 'GET' || placeFor('pageToken', method) === 'body');
}

/** The reply's field that holds a list method's rows. */
export function listKeyOf(method: Method): string | undefined {
	if (method.listKey) return method.listKey;
	const response = responseSchema(method);
	const lists = [...(response ? fieldsOf(response) : [])].filter(
		([, field]) => field.list && field.kind === 'object',
	);
	return lists.length === 1 ? lists[0][0] : undefined;
}
