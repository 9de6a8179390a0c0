import { createHash } from 'node:crypto';
import { type INode, type INodeProperties, NodeHelpers } from 'n8n-workflow';

import { isRow } from '../json';

/** They change how an event looks or when it is found, not what counts as one. */
const COSMETIC = ['output', 'outputFields', 'options', 'pollTimes', 'notice'];

/** n8n keeps an empty collection or resource locator although it is the default. */
function isUnset(value: unknown): boolean {
	return isRow(value) && ('mode' in value ? !value.value : Object.keys(value).length === 0);
}

function essence(_: string, value: unknown): unknown {
	if (!isRow(value)) return value;
	if ('mode' in value) return String(value.value);
	return Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
}

/**
 * Stands for the settings under which a snapshot is taken. Expressions count as written: a filter
 * such as "since yesterday" is the same setting every day. Defaults do not count, so that a release
 * which adds a parameter keeps the snapshots.
 */
export function digestOf(
	node: INode,
	properties: INodeProperties[],
	credentialId: string,
	ids: Record<string, string>,
): string {
	const chosen = NodeHelpers.getNodeParameters(
		properties,
		node.parameters,
		false,
		false,
		node,
		null,
	);
	const settings = Object.entries(chosen ?? {}).filter(
		([name, value]) => !COSMETIC.includes(name) && !isUnset(value),
	);
	const json = JSON.stringify([credentialId, Object.fromEntries(settings), ids], essence);
	return createHash('sha256').update(json).digest('base64url').slice(0, 22);
}
