import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { INode } from 'n8n-workflow';
import type { SandboxedN8n, SavedWorkflow, Workflow } from './n8n';
import { CHECKOUT } from './n8n/folders';

const FOLDER = join(CHECKOUT, 'examples');

/** The header that a caller of an example's webhook must send. */
export const WEBHOOK_HEADER = { name: 'X-Webhook-Secret', value: randomUUID() };

/** The importable workflows under examples/, by file name without its ending. */
export function exampleNames(): string[] {
	return readdirSync(FOLDER)
		.filter((file) => file.endsWith('.json'))
		.map((file) => basename(file, '.json'));
}

export function readExample(name: string): Workflow {
	return JSON.parse(readFileSync(join(FOLDER, `${name}.json`), 'utf8')) as Workflow;
}

async function withWebhookSecret(n8n: SandboxedN8n, node: INode): Promise<INode> {
	if (node.parameters.authentication !== 'headerAuth') return node;
	const { type, id, name } = await n8n.createCredential(
		'httpHeaderAuth',
		WEBHOOK_HEADER,
		'Sandbox webhook secret',
	);
	return { ...node, credentials: { [type]: { id, name } } };
}

/** Saves an example as it is committed, with nothing filled in but its credentials. */
export async function importExample(n8n: SandboxedN8n, name: string): Promise<SavedWorkflow> {
	const example = readExample(name);
	const nodes = await Promise.all(example.nodes.map((node) => withWebhookSecret(n8n, node)));
	return await n8n.save({ ...example, nodes });
}
