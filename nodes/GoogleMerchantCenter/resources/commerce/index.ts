import type { Resource } from '../../../shared';
import { dataSource } from './data-source';
import { localInventory, regionalInventory } from './inventory';
import { lfpStore } from './lfp-store';
import { product } from './product';
import { productIssue } from './product-issue';
import { promotion } from './promotion';
import { report } from './report';

export const commerceResources: Resource[] = [
	product,
	productIssue,
	localInventory,
	regionalInventory,
	promotion,
	dataSource,
	lfpStore,
	report,
];
