import { type INodeType, type INodeTypeDescription, NodeConnectionTypes } from 'n8n-workflow';

import { actionNode } from '../shared';
import { catalog } from './catalog';

const node = actionNode(catalog);

export class GoogleMerchantCenter implements INodeType {
	description: INodeTypeDescription = {
		displayName: 'Google Merchant Center',
		name: 'googleMerchantCenter',
		icon: {
			light: 'file:../../icons/googleMerchantCenter.svg',
			dark: 'file:../../icons/googleMerchantCenter.dark.svg',
		},
		group: ['transform'],
		version: 1,
		subtitle: '={{ $parameter["operation"] + ": " + $parameter["resource"] }}',
		description:
			'Manage products, promotions, inventory and accounts, and run reports, in Google Merchant Center',
		defaults: { name: 'Google Merchant Center' },
		usableAsTool: true,
		inputs: [NodeConnectionTypes.Main],
		outputs: [NodeConnectionTypes.Main],
		...node.description,
	};

	methods = node.methods;

	customOperations = node.customOperations;
}
