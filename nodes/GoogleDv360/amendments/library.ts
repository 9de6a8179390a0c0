import type { Amendments } from '../../shared';

export const library: Amendments = {
	methods: {
		'advertisers.channels.sites.replace': { repeatable: true },
		'partners.channels.sites.replace': { repeatable: true },
		'advertisers.negativeKeywordLists.negativeKeywords.replace': { repeatable: true },
		// An audience is a set: adding or removing the same members twice changes nothing more.
		'firstPartyAndPartnerAudiences.editCustomerMatchMembers': { repeatable: true },
		'firstPartyAndPartnerAudiences.list': {
			sortFields: ['displayName', 'FirstPartyAndPartnerAudienceId'],
		},
	},
	fields: {
		'Channel.advertiserId': { immutable: true },
		'Channel.partnerId': { immutable: true },
		'FirstPartyAndPartnerAudience.firstPartyAndPartnerAudienceId': { outputOnly: true },
		// Once they are set, these two change only through a method of their own.
		'InventorySource.readWriteAccessors': { immutable: true },
		'User.assignedUserRoles': { required: true, immutable: true },
	},
};
