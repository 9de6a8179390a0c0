import { createHash } from 'node:crypto';
import type { ApiFacts, MethodFacts } from '../../../nodes/shared/facts/types';
import { errors } from '../errors';
import type { Exchange, Row } from '../http/messages';
import type { RowSource } from '../store';
import { selector } from './partial';
import { rowOrder, rowTest } from './selection';
import type { Call, Rules } from './types';

const DEFAULT_PAGE_SIZE = 100;
const MAY_CHANGE_BETWEEN_PAGES = ['pageToken', 'pageSize', 'fields'];

/** Ties a token to the request that it continues. */
function fingerprint({ exchange, query, body }: Call): string {
	const fixed = Object.entries({ ...query, ...body })
		.filter(([name]) => !MAY_CHANGE_BETWEEN_PAGES.includes(name))
		.sort(([a], [b]) => a.localeCompare(b));
	return createHash('sha256')
		.update(JSON.stringify([exchange.path, fixed]))
		.digest('hex')
		.slice(0, 12);
}

/** The suffix makes a client that forgets to encode the token fail. */
const writeToken = (position: number, number: number, owner: string) =>
	`${Buffer.from(`${position}.${number}.${owner}`).toString('base64url')}+/=`;

function readToken(token: unknown) {
	if (!token) return { position: 0, number: 1, owner: undefined };
	const encoded = /^([\w-]+)\+\/=$/.exec(String(token))?.[1] ?? '';
	const [position, number, owner = ''] = Buffer.from(encoded, 'base64url').toString().split('.');
	return { position: Number(position), number: Number(number), owner };
}

export function pageNumberOf({ query, body }: Exchange): number {
	return readToken(query.pageToken ?? body?.pageToken).number;
}

export function listField(facts: ApiFacts, method: MethodFacts, listKey?: string) {
	const lists = Object.entries(facts.schemas[method.response ?? ''] ?? {}).filter(
		([name, field]) => (listKey ? name === listKey : field.list && field.kind === 'object'),
	);
	return lists.length > 0 ? { key: lists[0][0], schema: lists[0][1].ref } : undefined;
}

function pageSize({ facts, method, rules }: Call, asked: number | undefined): number {
	if (!facts.schemas[method.response ?? '']?.nextPageToken) return asked || Infinity;
	const largest = rules.maxPageSize ?? method.maxPageSize ?? Infinity;
	if (asked && (asked < 0 || (rules.strictPageSize && asked > largest))) {
		throw errors.invalid(`pageSize ${asked} is out of range.`, 'pageSize');
	}
	return Math.min(asked || (rules.defaultPageSize ?? DEFAULT_PAGE_SIZE), largest);
}

/** One page of `source` as the call's reply: filtered, sorted, masked, with a token if more follow. */
export function page(original: Call, source: RowSource, rules: Rules = {}): Row {
	const call = { ...original, rules: { ...original.rules, ...rules } };
	const list = listField(call.facts, call.method, call.rules.listKey);
	if (!list) throw errors.status(501, `The reply of ${call.method.id} has no list.`);
	const asked = { ...call.query, ...call.body };
	const owner = fingerprint(call);
	const start = readToken(asked.pageToken);
	if (asked.pageToken && start.owner !== owner) {
		throw errors.invalid('The page token does not belong to this request.', 'pageToken');
	}
	const size = Math.min(pageSize(call, asked.pageSize), call.pageFault?.rows ?? Infinity);
	const wanted = rowTest(call, list.schema, asked.filter);
	const mask = selector(call.facts, list.schema, asked.readMask, 'readMask');
	const order = asked.orderBy || call.rules.defaultOrder;
	const ordered = order
		? Array.from({ length: source.length }, (_, index) => source.at(index)!).sort(
				rowOrder(call, list.schema, order),
			)
		: source;

	const rows: Row[] = [];
	let { position } = start;
	for (; position < ordered.length; position++) {
		const row = ordered.at(position)!;
		if (!wanted(row)) continue;
		if (rows.length === size) break;
		rows.push(mask(row));
	}

	const reply: Row = rows.length > 0 ? { [list.key]: rows } : {};
	if (call.pageFault?.repeatToken && asked.pageToken) reply.nextPageToken = asked.pageToken;
	else if (
		(position < ordered.length || size === 0) &&
		call.facts.schemas[call.method.response!].nextPageToken
	) {
		reply.nextPageToken = writeToken(position, start.number + 1, owner);
	}
	return reply;
}
