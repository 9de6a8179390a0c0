import { byId, chain, node, type Workflow } from './n8n';

export const EXPORT_NODE = 'Get all creatives';

export function demoWorkflow(): Workflow {
	return chain(
		[
			node(
				'googleDv360',
				{ resource: 'creative', operation: 'getAll', advertiserId: byId('1001'), returnAll: true },
				{ name: EXPORT_NODE },
			),
			node(
				'n8n-nodes-base.convertToFile',
				{ operation: 'csv', options: { fileName: 'creatives.csv' } },
				{ name: 'Make a CSV file', typeVersion: 1.1 },
			),
		],
		{ name: 'Demo: export DV360 creatives' },
	);
}
