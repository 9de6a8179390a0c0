import { type INodeType, type INodeTypeDescription, NodeConnectionTypes } from 'n8n-workflow';

import { actionNode } from '../shared';
import { catalog } from './catalog';

const node = actionNode(catalog);

export class GoogleAdManagerVideo implements INodeType {
	description: INodeTypeDescription = {
		displayName: 'Google Ad Manager Video',
		name: 'googleAdManagerVideo',
		icon: {
			light: 'file:../../icons/googleAdManagerVideo.svg',
			dark: 'file:../../icons/googleAdManagerVideo.dark.svg',
		},
		group: ['transform'],
		version: 1,
		subtitle: '={{ $parameter["operation"] + ": " + $parameter["resource"] }}',
		description: 'Announce and manage the ad breaks of live streams in Google Ad Manager',
		defaults: { name: 'Google Ad Manager Video' },
		usableAsTool: true,
		inputs: [NodeConnectionTypes.Main],
		outputs: [NodeConnectionTypes.Main],
		...node.description,
	};

	methods = node.methods;

	customOperations = node.customOperations;
}
