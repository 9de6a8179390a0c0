import { type INodeType, type INodeTypeDescription, NodeConnectionTypes } from 'n8n-workflow';

import { actionNode } from '../shared';
import { catalog } from './catalog';

const node = actionNode(catalog);

export class GoogleDv360Seller implements INodeType {
	description: INodeTypeDescription = {
		displayName: 'Google DV360 Seller',
		name: 'googleDv360Seller',
		icon: {
			light: 'file:../../icons/googleDv360Seller.svg',
			dark: 'file:../../icons/googleDv360Seller.dark.svg',
		},
		group: ['transform'],
		version: 1,
		subtitle: '={{ $parameter["operation"] + ": " + $parameter["resource"] }}',
		description:
			"Manage an exchange's orders, products and auction packages in Display & Video 360",
		defaults: { name: 'Google DV360 Seller' },
		usableAsTool: true,
		inputs: [NodeConnectionTypes.Main],
		outputs: [NodeConnectionTypes.Main],
		...node.description,
	};

	methods = node.methods;

	customOperations = node.customOperations;
}
