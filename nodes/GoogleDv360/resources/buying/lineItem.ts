import { get, getAll, range, remove, resource, update } from '../../../shared';
import { displayvideo } from '../../api';
import { advertiser } from './advertiser';

export const lineItem = resource({
	name: 'Line Item',
	methods: displayvideo.collection('advertisers.lineItems'),
	parents: [advertiser],
	columns: [
		'lineItemId',
		'displayName',
		'entityStatus',
		'lineItemType',
		'insertionOrderId',
		'campaignId',
		'budget.maxAmount',
		'updateTime',
	],
	operations: [
		getAll({
			filters: [
				'campaignId',
				'displayName',
				'entityStatus',
				'insertionOrderId',
				'lineItemId',
				'lineItemType',
				range('updateTime'),
			],
		}),
		get(),
		update(),
		remove({ notice: 'Archive the line item first.' }),
	],
});
