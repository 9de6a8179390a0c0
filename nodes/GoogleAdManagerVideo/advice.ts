import type { Advice } from '../shared';

export const advice: Advice[] = [
	{
		status: 403,
		when: ({ failure }) => failure.reasons[0] === 'PERMISSION_DENIED',
		say: ({ request: { ids } }) =>
			`The credential's account has no access to ad breaks in the network ${ids.networkCode}. Check the network code, add the account to that network as a user, and ask your Google account manager to allow it${ids.cmsContentId ? ' and to turn on content IDs' : ''}.`,
	},
	{
		status: 404,
		method: /\.(create|list)$/,
		say: "Ad Manager has no such live stream. Check its key, and that 'Identify Live Stream By' names the kind of key that you gave.",
	},
	{
		reason: 'ALREADY_EXISTS',
		say: 'The live stream already has this ad break, so no second one was created.',
	},
	{
		reason: 'FAILED_PRECONDITION',
		method: /\.create$/,
		say: 'The live stream cannot take an ad break now. Check that it is active, and that its last break has been played or deleted.',
	},
	{
		reason: 'FAILED_PRECONDITION',
		say: 'It is too late for this ad break. It can be updated only until Google starts choosing its ads, and deleted only until it is played.',
	},
];
