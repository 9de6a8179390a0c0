import { create, get, getAll, has, id, resource, update } from '../../../shared';
import type { PerOption } from '../../../shared/catalog/id';
import type { Collection } from '../../../shared/facts/api';
import { displayvideo } from '../../api';
import { FILTERED_BY_NAME, NAME } from './common';
import { entryOperations } from './entries';
import { owner, ownerIntoBody } from './owner';
import { withParts } from './parts';

function underOwner(collection: string): PerOption<Collection> {
	return {
		by: {
			partner: displayvideo.collection(`partners.${collection}`),
			advertiser: displayvideo.collection(`advertisers.${collection}`),
		},
	};
}

export const channel = withParts(
	resource({
		name: 'Channel',
		description: 'A list of sites and apps to target or to block',
		methods: underOwner('channels'),
		parents: [owner],
		columns: [
			'channelId',
			'displayName',
			'partnerId',
			'advertiserId',
			'positivelyTargetedLineItemCount',
			'negativelyTargetedLineItemCount',
		],
		operations: [
			getAll(FILTERED_BY_NAME),
			get(),
			create({ required: [NAME], prepare: ownerIntoBody }),
			update({ optional: [NAME] }),
		],
	}),
	entryOperations({
		noun: 'Site',
		holder: 'channel',
		methods: underOwner('channels.sites'),
		bulkName: 'Sites',
		value: id({
			name: 'site',
			label: 'Site',
			description: "A site's address, or an app's ID in its store",
			placeholder: 'e.g. news.example.com',
			fills: ['urlOrAppId'],
			verbatim: true,
		}),
		placeholder: 'e.g. news.example.com, com.example.app',
		list: {
			columns: ['urlOrAppId', { name: 'channelId', value: (_, ids) => ids.channelId, needs: [] }],
			filters: [has('urlOrAppId', { label: 'URL or App ID Contains', single: true })],
		},
	}),
);
