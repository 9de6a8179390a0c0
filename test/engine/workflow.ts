import { randomUUID } from 'node:crypto';
import { ExecutionLifecycleHooks } from 'n8n-core';
import { NodeHelpers, Workflow } from 'n8n-workflow';
import type { INode, INodeType, IWorkflowBase, IWorkflowExecuteAdditionalData } from 'n8n-workflow';
import type { Row } from '../sandbox';
import type { Credential, CredentialStore } from './credentials';
import { PACKAGE, registryOf } from './node-types';
import { savedParameters, versionOf } from './parameters';

const BASE_URL = 'https://n8n.example.com';

export interface NodeOptions {
	/** One of the package's nodes by name, or a test's own. */
	node: string | INodeType;
	parameters?: Row;
	/** One from `engine.credential()`, or fields that replace those of a connected credential. */
	credential?: Credential | Row;
	timezone?: string;
}

export function nodeOf(type: INodeType, parameters: Row = {}): INode {
	const { name, displayName } = type.description;
	return {
		id: randomUUID(),
		webhookId: randomUUID(),
		name: displayName,
		type: `${PACKAGE}.${name}`,
		typeVersion: versionOf(type),
		position: [0, 0],
		parameters: savedParameters(type, parameters),
	};
}

/** The node with a credential of the type that its `authentication` asks for. */
export function connected(
	node: INode,
	type: INodeType,
	store: CredentialStore,
	wanted?: Credential | Row,
): INode {
	const shown = type.description.credentials?.find((each) =>
		NodeHelpers.displayParameter(node.parameters, each, node, type.description),
	);
	if (!shown) return node;
	const credential = store.fitting(shown.name, wanted);
	if (credential.type !== shown.name) {
		throw new Error(`These parameters need a ${shown.name} credential, not ${credential.type}.`);
	}
	return { ...node, credentials: { [shown.name]: { id: credential.id, name: credential.name } } };
}

interface WorkflowOptions {
	timezone?: string;
	staticData?: Row;
}

/** The nodes, each feeding the next. */
export function workflowOf(
	steps: Array<[INode, INodeType]>,
	{ timezone = 'UTC', staticData }: WorkflowOptions = {},
): Workflow {
	const nodes = steps.map(([node]) => node);
	const connections = nodes
		.slice(1)
		.map((node, index) => [
			nodes[index].name,
			{ main: [[{ node: node.name, type: 'main', index: 0 }]] },
		]);
	return new Workflow({
		id: 'workflow',
		name: 'Test',
		nodes,
		connections: Object.fromEntries(connections),
		active: false,
		nodeTypes: registryOf(steps.map(([, type]) => type)),
		staticData,
		settings: { executionOrder: 'v1', timezone },
	});
}

/** What n8n's server hands to the engine. */
export function additionalDataOf(
	store: CredentialStore,
	extra: Row = {},
): IWorkflowExecuteAdditionalData {
	const executionId = randomUUID();
	return {
		credentialsHelper: store,
		executionId,
		hooks: new ExecutionLifecycleHooks('trigger', executionId, { id: 'workflow' } as IWorkflowBase),
		currentNodeExecutionIndex: 0,
		instanceBaseUrl: `${BASE_URL}/`,
		restApiUrl: `${BASE_URL}/rest`,
		webhookBaseUrl: `${BASE_URL}/webhook`,
		webhookTestBaseUrl: `${BASE_URL}/webhook-test`,
		webhookWaitingBaseUrl: `${BASE_URL}/webhook-waiting`,
		formWaitingBaseUrl: `${BASE_URL}/form-waiting`,
		variables: {},
		...extra,
	} as unknown as IWorkflowExecuteAdditionalData;
}
