import { type INodeType, type INodeTypeDescription, NodeConnectionTypes } from 'n8n-workflow';

import { actionNode } from '../shared';
import { catalog } from './catalog';

const node = actionNode(catalog);

export class GoogleDv360 implements INodeType {
	description: INodeTypeDescription = {
		displayName: 'Google Display & Video 360',
		name: 'googleDv360',
		icon: {
			light: 'file:../../icons/googleDv360.svg',
			dark: 'file:../../icons/googleDv360.dark.svg',
		},
		group: ['transform'],
		version: 1,
		subtitle: '={{ $parameter["operation"] + ": " + $parameter["resource"] }}',
		description:
			'Manage campaigns, line items, creatives and targeting, and run reports, in Display & Video 360 (DV360)',
		defaults: { name: 'Google Display & Video 360' },
		usableAsTool: true,
		inputs: [NodeConnectionTypes.Main],
		outputs: [NodeConnectionTypes.Main],
		...node.description,
	};

	methods = node.methods;

	customOperations = node.customOperations;
}
