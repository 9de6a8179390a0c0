import type { Catalog, Method } from '../nodes/shared';
import type { Operation } from '../nodes/shared/catalog/bind';

export const NODES = [
	'googleDv360',
	'googleDv360Seller',
	'googleMerchantCenter',
	'googleBusinessProfileManager',
	'gmailCse',
	'googleAdManagerVideo',
];

export function folderOf(node: string): string {
	return node[0].toUpperCase() + node.slice(1);
}

export function catalogOf(node: string): Catalog {
	return jest.requireActual<{ catalog: Catalog }>(`../nodes/${folderOf(node)}/catalog`).catalog;
}

export function methodsOf({ variants, spec }: Operation): Method[] {
	return [...variants.map(({ method }) => method), ...(spec.uses ?? [])];
}
