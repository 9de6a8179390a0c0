import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DirectoryLoader, type ExecuteContext, RoutingNode } from 'n8n-core';
import type { INodeType, INodeTypeDescription, INodeTypes } from 'n8n-workflow';

export const PACKAGE = 'n8n-nodes-google-business-apis';
const ROOT = join(__dirname, '../..');
const load = createRequire(__filename);

/** Makes an instance of the class that n8n would find for a name: `gmailCse` is in `GmailCse.node.ts`. */
export function instantiate<T>(folder: string, name: string, kind: 'node' | 'credentials'): T {
	const className = name[0].toUpperCase() + name.slice(1);
	const file = readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).find(
		(path) => path.split(/[/\\]/).at(-1) === `${className}.${kind}.ts`,
	);
	if (!file) throw new Error(`There is no ${className}.${kind}.ts under ${folder}/.`);
	return new (load(join(ROOT, folder, file))[className])();
}

/** The loader's step that adds Request Options and Poll Times. It reads nothing of the loader. */
const { applySpecialNodeParameters } = DirectoryLoader.prototype as unknown as {
	applySpecialNodeParameters(this: void, type: INodeType): void;
};

function copyOf(type: INodeType, changes: Partial<INodeType>): INodeType {
	return Object.assign(Object.create(Object.getPrototypeOf(type)), type, changes);
}

const prepared = new Map<string | INodeType, INodeType>();

/** One of the package's nodes by name, or a test's own, as n8n has it after loading. */
export function loadNode(node: string | INodeType): INodeType {
	if (!prepared.has(node)) {
		const source = typeof node === 'string' ? instantiate<INodeType>('nodes', node, 'node') : node;
		const properties = [...source.description.properties];
		const type = copyOf(source, { description: { ...source.description, properties } });
		applySpecialNodeParameters(type);
		prepared.set(node, type);
	}
	return prepared.get(node)!;
}

/** n8n's server gives a declarative node this `execute`, and it is what an AI agent calls. */
export function withoutCustomOperations(type: INodeType): INodeType {
	async function execute(this: unknown) {
		return (await new RoutingNode(this as ExecuteContext, type).runNode()) ?? [];
	}
	return copyOf(type, { customOperations: undefined, execute });
}

export function plainDescription(
	name: string,
	extra: Partial<INodeTypeDescription> = {},
): INodeTypeDescription {
	return {
		name,
		displayName: name,
		description: '',
		group: ['transform'],
		version: 1,
		defaults: { name },
		inputs: ['main'],
		outputs: ['main'],
		properties: [],
		...extra,
	};
}

export function registryOf(types: INodeType[]): INodeTypes {
	const find = (name: string) =>
		types.find(({ description }) => `${PACKAGE}.${description.name}` === name)!;
	return { getByName: find, getByNameAndVersion: find, getKnownTypes: () => ({}) };
}
