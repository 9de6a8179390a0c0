import {
	action,
	type Call,
	create,
	equals,
	type FieldLike,
	get,
	getAll,
	Problem,
	resource,
	update,
} from '../../../shared';
import { displayvideo } from '../../api';
import { partner } from '../buying/partner';
import { advertiserIds, NAME } from './common';
import { EXCHANGE, EXCHANGE_FILTER, STATUS_FIELDS, STATUS_FILTER } from './deals';
import { owner } from './owner';

const OPTIONAL: FieldLike[] = [
	...STATUS_FIELDS,
	{
		path: 'defaultCampaignId',
		description: "The campaign that the order's line items go into",
	},
];

const SHARED_WITH_ALL = {
	path: 'readAccessInherited',
	label: 'Share With All Advertisers',
	description: "Whether all the partner's advertisers may see the order",
};

const WRITERS = ['readWriteAdvertiserId', 'readWritePartnerId'];

function giveToOwner({ body, request: { ids } }: Call): void {
	if (WRITERS.some((name) => name in body)) return;
	if (ids.advertiserId) body.readWriteAdvertiserId = ids.advertiserId;
	else body.readWritePartnerId = ids.partnerId;
}

export const guaranteedOrder = resource({
	name: 'Guaranteed Order',
	description: 'A guaranteed deal with a publisher, made up of inventory sources',
	methods: displayvideo.collection('guaranteedOrders'),
	parents: [owner],
	id: { placeholder: 'e.g. 1-1234567' },
	columns: [
		'guaranteedOrderId',
		'displayName',
		'publisherName',
		'exchange',
		{ name: 'entityStatus', path: 'status.entityStatus' },
		{ name: 'configStatus', path: 'status.configStatus' },
		'defaultAdvertiserId',
		'defaultCampaignId',
		'updateTime',
	],
	operations: [
		getAll({
			filters: [
				equals('guaranteed_order_id', {
					name: 'guaranteedOrderId',
					rowPath: 'guaranteedOrderId',
					label: 'Guaranteed Order IDs',
					list: true,
				}),
				equals('display_name', {
					name: 'displayName',
					rowPath: 'displayName',
					label: 'Name',
					description: 'The whole name, exactly as it is written',
				}),
				EXCHANGE_FILTER,
				STATUS_FILTER,
			],
		}),
		get(),
		create({
			required: [NAME, 'publisherName', EXCHANGE],
			optional: [
				...OPTIONAL,
				SHARED_WITH_ALL,
				advertiserIds('readAdvertiserIds', 'readAdvertiserIds', 'Share With Advertiser IDs'),
			],
			omit: WRITERS,
			prepare: giveToOwner,
		}),
		update({
			optional: [NAME, 'publisherName', ...OPTIONAL],
			omit: [...WRITERS, 'readAccessInherited', 'readAdvertiserIds'],
		}),
		action('editAccess', {
			action: 'Change which advertisers see a guaranteed order',
			method: 'editGuaranteedOrderReadAccessors',
			parents: [partner],
			optional: [
				advertiserIds('addedAdvertisers', 'add', 'Advertiser IDs to Add'),
				advertiserIds('removedAdvertisers', 'remove', 'Advertiser IDs to Remove'),
				SHARED_WITH_ALL,
			],
			prepare: ({ body }) => {
				if (Object.keys(body).some((name) => name !== 'partnerId')) return;
				throw new Problem("There is nothing to change. Add one of the 'Additional Fields'.");
			},
			columns: ['readAccessInherited', 'readAdvertiserIds'],
		}),
	],
});
