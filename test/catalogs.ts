import type { Catalog } from '../nodes/shared';

export const NODES = [
	'googleDv360',
	'googleDv360Seller',
	'googleMerchantCenter',
	'googleBusinessProfileManager',
	'gmailCse',
	'googleAdManagerVideo',
];

function folderOf(node: string): string {
	return node[0].toUpperCase() + node.slice(1);
}

export function catalogOf(node: string): Catalog {
	return jest.requireActual<{ catalog: Catalog }>(`../nodes/${folderOf(node)}/catalog`).catalog;
}
