import type { Alert } from '../../shared';
import { promotion, STATUS_PATH, statusesOf } from '../resources/commerce/promotion';
import { report } from '../resources/commerce/report';

export const commerceAlerts: Alert[] = [
	{
		name: 'productDisapproved',
		label: 'Product Disapproved',
		description: 'An issue starts to keep a product from showing, in any destination or country',
		// Google filters this report, whereas the list of products costs a request for every thousand.
		resource: report,
		operation: 'getDisapprovedProducts',
		on: ['added'],
		showsFilters: true,
	},
	{
		name: 'promotionStatusChanged',
		label: 'Promotion Status Changed',
		description: 'A promotion goes live, is rejected, stops or expires',
		resource: promotion,
		on: ['changed', 'added'],
		watch: ['status', 'statusByDestination'],
		// A promotion can be made and reviewed between two polls, and that verdict is news too.
		emits: (row, _, previous) =>
			previous !== undefined || statusesOf(row).some((status) => status !== 'IN_REVIEW'),
		needs: [STATUS_PATH],
	},
];
