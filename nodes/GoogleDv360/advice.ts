import type { Advice } from '../shared';

export const advice: Advice[] = [
	{
		status: 403,
		method: /^displayvideo\.users\./,
		when: ({ authentication }) => authentication === 'oAuth2',
		say: "Google lets only a service account read or manage Display & Video 360 users. Set 'Authentication' to Service Account, and add that account as a user in Display & Video 360.",
	},
];
