/** Which product each Discovery document belongs to, and which of its methods are wanted. */
export interface Source {
	file: RegExp;
	product: string;
	keep?: RegExp;
}

export const SOURCES: Source[] = [
	{ file: /^(displayvideo|doubleclickbidmanager)\./, product: 'GoogleDv360' },
	{ file: /^merchantapi\./, product: 'GoogleMerchantCenter' },
	{
		file: /^mybusiness\.v4\./,
		product: 'GoogleBusinessProfileManager',
		// The rest of v4 has been shut down, and post insights went with `reportInsights`.
		keep: /^(?!.*reportInsights)(media\.|accounts\.locations\.(reviews\.|localPosts\.|media\.|batchGetReviews|\w+FoodMenus))/,
	},
	{
		file: /^(mybusiness\w+|businessprofileperformance)\./,
		product: 'GoogleBusinessProfileManager',
	},
	{ file: /^gmail\./, product: 'GmailCse', keep: /^users\.settings\.cse\./ },
];
