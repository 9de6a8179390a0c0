import type { Advice } from '../shared';
import { reportAdvice } from './reports/advice';

export const advice: Advice[] = [
	...reportAdvice,
	{
		status: 403,
		method: /^displayvideo\.users\./,
		when: ({ authentication }) => authentication === 'oAuth2',
		say: 'Google lets only a service account read or manage Display & Video 360 users. Give this node a service account credential, and add that account as a user in Display & Video 360.',
	},
	{
		status: 400,
		method: /\.(campaigns|insertionOrders|lineItems|creatives)\.delete$/,
		say: ({ failure }) =>
			`Google deletes only what is archived. If this is not, turn on 'Archive First'. Google says: ${failure.message ?? 'nothing more.'}`,
	},
	{
		reason: 'ALREADY_EXISTS',
		method: /\.assignedTargetingOptions\.create$/,
		say: 'That value is targeted or excluded already. Targeting cannot be edited: to change it, remove it and add it again.',
	},
	{
		reason: 'PERMISSION_DENIED',
		method:
			/\.adGroup(s|Ads)\.(.*\.)?(create|patch|delete|bulkEdit\w+)$|\.youtubeAssetAssociations\.(create|delete)$/,
		say: 'Google allows this change only for accounts that it has admitted to the feature. Check the IDs and your role, or ask your Google representative for access.',
	},
	{
		reason: 'PERMISSION_DENIED',
		method: /^displayvideo\.(advertisers|partners|targetingTypes)\./,
		say: ({ authentication }) =>
			`Check the partner or advertiser ID, and that the ${authentication === 'oAuth2' ? 'connected Google account' : "service account's email address"} is a user of it in Display & Video 360, with a role that is allowed to do this.`,
	},
];
