import { type INodeType, type INodeTypeDescription, NodeConnectionTypes } from 'n8n-workflow';

import { actionNode } from '../shared';
import { catalog } from './catalog';

const node = actionNode(catalog);

export class GoogleBusinessProfileManager implements INodeType {
	description: INodeTypeDescription = {
		displayName: 'Google Business Profile Manager',
		name: 'googleBusinessProfileManager',
		icon: {
			light: 'file:../../icons/googleBusinessProfileManager.svg',
			dark: 'file:../../icons/googleBusinessProfileManager.dark.svg',
		},
		group: ['transform'],
		version: 1,
		subtitle: '={{ $parameter["operation"] + ": " + $parameter["resource"] }}',
		description:
			'Manage locations, reviews, posts and media, and read performance, in Google Business Profile',
		defaults: { name: 'Google Business Profile Manager' },
		usableAsTool: true,
		inputs: [NodeConnectionTypes.Main],
		outputs: [NodeConnectionTypes.Main],
		...node.description,
	};

	methods = node.methods;

	customOperations = node.customOperations;
}
