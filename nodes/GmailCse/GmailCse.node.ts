import { type INodeType, type INodeTypeDescription, NodeConnectionTypes } from 'n8n-workflow';

import { actionNode } from '../shared';
import { catalog } from './catalog';

const node = actionNode(catalog);

export class GmailCse implements INodeType {
	description: INodeTypeDescription = {
		displayName: 'Gmail Client-Side Encryption',
		name: 'gmailCse',
		icon: { light: 'file:../../icons/gmailCse.svg', dark: 'file:../../icons/gmailCse.dark.svg' },
		group: ['transform'],
		version: 1,
		subtitle: '={{ $parameter["operation"] + ": " + $parameter["resource"] }}',
		description: 'Manage the identities and key pairs of Gmail client-side encryption (CSE)',
		defaults: { name: 'Gmail Client-Side Encryption' },
		usableAsTool: true,
		inputs: [NodeConnectionTypes.Main],
		outputs: [NodeConnectionTypes.Main],
		...node.description,
	};

	methods = node.methods;

	customOperations = node.customOperations;
}
