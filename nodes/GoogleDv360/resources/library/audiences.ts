import { get, getAll, resource } from '../../../shared';
import { displayvideo } from '../../api';
import { advertiser } from '../buying/advertiser';
import { FILTERED_BY_NAME, SEARCHED_BY_NAME } from './common';
import { owner } from './owner';

export const audience = resource({
	name: 'First-Party or Partner Audience',
	value: 'audience',
	plural: 'First-Party and Partner Audiences',
	description: "An audience made from your own data or a data partner's",
	methods: displayvideo.collection('firstPartyAndPartnerAudiences'),
	parents: [owner],
	id: { label: 'Audience' },
	picker: SEARCHED_BY_NAME,
	columns: [
		{ name: 'audienceId', path: 'firstPartyAndPartnerAudienceId' },
		'displayName',
		{ name: 'party', path: 'firstPartyAndPartnerAudienceType' },
		'audienceType',
		'audienceSource',
		'membershipDurationDays',
		'displayAudienceSize',
		'activeDisplayAudienceSize',
		'youtubeAudienceSize',
		'gmailAudienceSize',
	],
	operations: [
		getAll({
			...FILTERED_BY_NAME,
			sort: { displayName: 'Display Name', FirstPartyAndPartnerAudienceId: 'Audience ID' },
		}),
		get(),
	],
});

export const combinedAudience = resource({
	name: 'Combined Audience',
	description: 'Several audiences joined into one',
	methods: displayvideo.collection('combinedAudiences'),
	parents: [owner],
	columns: ['combinedAudienceId', 'displayName'],
	operations: [getAll(FILTERED_BY_NAME), get()],
});

export const googleAudience = resource({
	name: 'Google Audience',
	description: "One of Google's affinity, in-market, life event and similar audiences",
	methods: displayvideo.collection('googleAudiences'),
	parents: [owner],
	picker: SEARCHED_BY_NAME,
	columns: ['googleAudienceId', 'displayName', 'googleAudienceType'],
	operations: [getAll(FILTERED_BY_NAME), get()],
});

export const customList = resource({
	name: 'Custom List',
	description: 'An audience defined by keywords, sites and apps',
	methods: displayvideo.collection('customLists'),
	parents: [advertiser],
	columns: ['customListId', 'displayName'],
	operations: [getAll(FILTERED_BY_NAME), get()],
});
