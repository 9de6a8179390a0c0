import type { ApiFacts } from '../../shared';

const text = { kind: 'string' } as const;

export const LOYALTY_TIERS = ['TIER1', 'TIER2', 'TIER3', 'TIER4', 'TIER5', 'TIER6', 'TIER7'];

/** From the `googleapis` package and, for the tiers, Google's reference. */
export const loyaltyCustomersFacts: ApiFacts = {
	id: 'merchantapi.loyaltycustomers_v1',
	revision: 'table',
	rootUrl: 'https://merchantapi.googleapis.com/',
	methods: {
		'accounts.loyaltyCustomers.manage': {
			id: 'merchantapi.accounts.loyaltyCustomers.manage',
			verb: 'POST',
			path: 'loyaltyCustomers/v1/accounts/{accountId}/loyaltyCustomers:manage',
			request: 'ManageLoyaltyCustomerMatchRequest',
			response: 'ManageLoyaltyCustomerMatchResponse',
			scopes: ['content'],
		},
	},
	schemas: {
		AddressInfo: {
			city: text,
			familyName: text,
			givenName: text,
			postalCode: text,
			regionCode: text,
			state: text,
		},
		LoyaltyCustomer: {
			loyaltyTier: { kind: 'enum', ref: 'LoyaltyCustomer.loyaltyTier', required: true },
			pointBalance: { kind: 'int64' },
			userIdentifier: { kind: 'object', ref: 'UserIdentifier', required: true },
		},
		ManageLoyaltyCustomerMatchRequest: {
			loyaltyCustomer: { kind: 'object', ref: 'LoyaltyCustomer', required: true },
		},
		ManageLoyaltyCustomerMatchResponse: {
			loyaltyCustomer: { kind: 'object', ref: 'LoyaltyCustomer' },
		},
		UserIdentifier: {
			address: { kind: 'object', ref: 'AddressInfo' },
			emailAddress: text,
			phoneNumber: text,
		},
	},
	enums: {
		'LoyaltyCustomer.loyaltyTier': ['LOYALTY_TIER_UNSPECIFIED', ...LOYALTY_TIERS, 'NON_MEMBER'],
	},
};
