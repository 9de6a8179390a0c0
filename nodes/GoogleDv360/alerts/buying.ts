import { type Alert, asArray, type Resource } from '../../shared';
import { creative } from '../resources/buying/creative';
import { STATUSES_WITH_DRAFT } from '../resources/buying/fields/entity';
import { insertionOrder } from '../resources/buying/insertionOrder';
import { lineItem } from '../resources/buying/lineItem';

const allAdvertisers: Alert['spread'] = {
	id: 'advertiserId',
	name: 'allAdvertisers',
	label: 'All Advertisers',
	description: 'Whether to watch every advertiser that the credential can see',
};

function statusChanged(resource: Resource, showsFilters: string[]): Alert {
	return {
		name: `${resource.value}StatusChanged`,
		label: `${resource.name} Status Changed`,
		description: 'It is activated, paused or archived',
		notice: `A new ${resource.name.toLowerCase()} does not fire it. For those, use List Changed.`,
		resource,
		on: ['changed'],
		watch: ['entityStatus'],
		// Without a status filter Google leaves archived rows out, and archiving would go unseen.
		filters: { entityStatus: STATUSES_WITH_DRAFT },
		showsFilters,
		fields: [
			{
				path: 'newStatus',
				description: 'Leave it empty to hear of every change',
				values: STATUSES_WITH_DRAFT,
				list: true,
				mayBeEmpty: true,
			},
		],
		emits: ({ entityStatus }, { values }) =>
			!values.newStatus || asArray<unknown>(values.newStatus).includes(entityStatus),
		needs: ['entityStatus'],
		spread: allAdvertisers,
	};
}

export const buyingAlerts: Alert[] = [
	{
		name: 'creativeRejected',
		label: 'Creative Rejected',
		description: "A creative fails Google's review and cannot serve",
		notice: 'Creatives that are rejected already do not fire it. Find those once with Get Many.',
		resource: creative,
		on: ['added'],
		filters: { approvalStatus: ['APPROVAL_STATUS_REJECTED_NOT_SERVABLE'] },
		showsFilters: ['creativeId', 'creativeType', 'lineItemIds'],
		spread: allAdvertisers,
	},
	statusChanged(lineItem, ['campaignId', 'insertionOrderId', 'lineItemId', 'lineItemType']),
	statusChanged(insertionOrder, ['campaignId']),
];
