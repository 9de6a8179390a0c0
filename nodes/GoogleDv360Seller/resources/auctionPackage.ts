import { create, get, getAll, idColumn, resource, update } from '../../shared';
import { seller } from '../api';
import {
	breakdowns,
	dealId,
	description,
	displayName,
	endTime,
	exchange,
	floorPrice,
	marketplaceFields,
	mediumType,
} from './common';
import { uploadLogo } from './logo';

export const auctionPackage = resource({
	name: 'Auction Package',
	description: 'Inventory that any buyer can pick up in the Marketplace',
	methods: seller.collection('exchanges.auctionPackages'),
	parents: [exchange],
	columns: [
		idColumn('auctionPackageId'),
		'displayName',
		'status',
		'externalDealId',
		'format',
		'mediumType',
		'floorPrice',
		'startTime',
		'endTime',
	],
	operations: [
		getAll({ filters: [{ ...dealId, list: true }] }),
		get(),
		create({
			required: [
				displayName,
				dealId,
				'status',
				description,
				'format',
				mediumType,
				floorPrice,
				'startTime',
				endTime,
			],
			optional: [breakdowns, ...marketplaceFields],
		}),
		update({
			bodyAt: 'auctionPackage',
			optional: [
				displayName,
				description,
				mediumType,
				floorPrice,
				endTime,
				breakdowns,
				...marketplaceFields,
			],
		}),
		uploadLogo('an auction package'),
	],
});
