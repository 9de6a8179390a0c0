import type { Advice } from '../../shared';

/** All of these come as 429, and only the last two pass by waiting. The lower-case names are the older ones. */
export const limitAdvice: Advice[] = [
	{
		reason: /^QUOTA_TOO_MANY_REQUESTS$|daily_limit_exceeded$|^dailyLimitExceeded$/i,
		say: "The account's daily quota for this kind of request is used up. It starts afresh at 12:00 UTC. The resource 'Quota' shows the use of each kind.",
	},
	{
		reason: /too_many_subaccounts|^QUOTA_EXCEEDED_.*SUB_?ACCOUNT/i,
		say: 'The advanced account has as many sub-accounts as Google allows it. Delete some that are no longer used, or ask Google for more.',
	},
	{
		reason: /too_many_items|^QUOTA_EXCEEDED_.*(ITEM|PRODUCT|OFFER)/i,
		say: 'The account holds as many products as Google allows it, counted together with the other sub-accounts of its advanced account. Delete disapproved or old products, or ask Google for more.',
	},
	{
		reason: /^QUOTA_EXCEEDED_/,
		say: 'The account has as many of these as Google allows it. Delete some, or ask Google for a higher limit.',
	},
	{
		reason: 'QUOTA_REQUEST_RATE_TOO_HIGH_FOR_FREQUENT_PRODUCT_UPDATES',
		retry: 'refused',
		say: 'The same product is being changed too often. Google expects two changes a day at most, so gather them into one.',
	},
	{
		reason: /request_rate_too_high$/i,
		retry: 'refused',
		say: "The account's quota of requests a minute is used up. Try again later, or set 'Requests per Minute' under Options. The resource 'Quota' shows the limit.",
	},
];
