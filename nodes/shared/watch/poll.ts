import { createHash } from 'node:crypto';
import type { INodeExecutionData, IPollFunctions } from 'n8n-workflow';

import type { Catalog } from '../catalog/bind';
import { getPath, isRow } from '../json';
import { Formatters } from '../output/formatter';
import { reportingErrors } from '../run/errors';
import { parameterReader, settingsOf } from '../run/settings';
import { Client } from '../transport/client';
import { clock } from '../transport/clock';
import { compare, type Comparison } from './compare';
import { sampleItem, toItem } from './items';
import { checkSomeWereRead, listsOf, unlessSkipped, type WatchedList } from './lists';
import { type BoundAlert, type Plan, planOf } from './plan';
import { decodeSnapshot, encodeSnapshot, type Snapshot, type StoredSnapshot } from './snapshot';

type PollResult = INodeExecutionData[][] | null;

/** They change how an event looks or when it is found, not what counts as one. */
const COSMETIC = ['output', 'outputFields', 'options', 'pollTimes', 'notice'];

/** Expressions count as written: a filter such as "since yesterday" is the same setting every day. */
function digestOf(
	context: IPollFunctions,
	google: Client,
	plan: Plan,
	lists: WatchedList[],
): string {
	const settings = Object.entries(context.getNode().parameters).filter(
		([name]) => !COSMETIC.includes(name),
	);
	const essence = (_: string, value: unknown): unknown => {
		if (!isRow(value)) return value;
		if ('mode' in value) return String(value.value);
		return Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
	};
	// An ID counts by its value too, because another ID is another list.
	const ids = plan.spread && lists[0]?.name !== '' ? {} : lists[0].call.request.ids;
	const json = JSON.stringify([google.credentialId, Object.fromEntries(settings), ids], essence);
	return createHash('sha256').update(json).digest('base64url').slice(0, 22);
}

async function compareList(
	plan: Plan,
	list: WatchedList,
	last: Snapshot | undefined,
): Promise<Comparison> {
	const rows = last?.lists.get(list.name);
	if (rows) return await compare(plan, list.call, { rows, columns: last!.columns });
	const { createdAt } = plan;
	const empty = { rows: new Map(), columns: [] };
	if (last && plan.spread?.startsEmpty) return await compare(plan, list.call, empty);
	if (!last || !createdAt) return await compare(plan, list.call);
	// A location that joins the account brings its old reviews along, and those are not news.
	const { state, differences } = await compare(plan, list.call, empty);
	const since = Date.parse(last.since);
	return {
		state,
		differences: differences.filter(
			({ row }) => Date.parse(String(getPath(row, createdAt))) >= since,
		),
	};
}

async function poll(
	context: IPollFunctions,
	catalog: Catalog,
	alerts: BoundAlert[],
	signal: AbortSignal,
): Promise<PollResult> {
	const startedAt = new Date(clock.now()).toISOString();
	const parameter = parameterReader((name, fallback) => context.getNodeParameter(name, fallback));
	const plan = planOf(catalog, alerts, parameter);
	const google = new Client(context, catalog.product, {
		...settingsOf(catalog.product, parameter),
		signal,
	});
	const formatter = new Formatters(plan.operation.shape).chosen(parameter);
	const lists = await listsOf(
		plan,
		google,
		{ parameter, timezone: context.getTimezone() },
		formatter.columns,
	);
	if (context.getMode() === 'manual') {
		const item = await sampleItem(plan, lists, formatter);
		checkSomeWereRead(lists);
		return item ? [[item]] : null;
	}

	const data = context.getWorkflowStaticData('node');
	const stored = data.snapshot as StoredSnapshot | undefined;
	const settings = digestOf(context, google, plan, lists);
	const last = await decodeSnapshot(stored, settings);
	const results = await Promise.all(
		lists.map((list) => unlessSkipped(plan, list, () => compareList(plan, list, last))),
	);
	checkSomeWereRead(lists);
	const columns = plan.kept.map(({ name }) => name);
	// A list that was skipped, or has left the spread, is kept for when it is back.
	const states = new Map(String(last?.columns) === String(columns) ? last?.lists : undefined);
	const items = lists.flatMap((list, index) => {
		const { state, differences = [] } = results[index] ?? {};
		if (state) states.set(list.name, state);
		return differences
			.filter(({ row, previous }) => plan.emits?.(row, list.call, previous) ?? true)
			.map((difference) => toItem(difference, list, formatter));
	});
	const next = await encodeSnapshot({
		settings,
		since: last?.since ?? startedAt,
		columns,
		lists: states,
	});
	if (last && next.lists === stored?.lists && items.length === 0) return null;
	data.snapshot = next;
	// n8n saves a trigger's data on activation and after a poll that returns something. An empty
	// batch starts no later node, and keeps a quiet change from being forgotten at a restart.
	return last ? [items] : null;
}

/** The triggers whose poll is under way. n8n starts the next one on time, whatever the last is doing. */
const polling = new Set<string>();

export async function pollOnce(
	context: IPollFunctions,
	catalog: Catalog,
	alerts: BoundAlert[],
): Promise<PollResult> {
	const trigger = `${context.getWorkflow().id}/${context.getNode().id}/${context.getMode()}`;
	if (polling.has(trigger)) return null;
	polling.add(trigger);
	const ended = new AbortController();
	try {
		return await reportingErrors(context.getNode(), () =>
			poll(context, catalog, alerts, ended.signal),
		);
	} finally {
		// After one list has failed, the others need not go on.
		ended.abort();
		polling.delete(trigger);
	}
}
