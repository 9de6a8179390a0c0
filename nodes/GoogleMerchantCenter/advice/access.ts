import type { Advice } from '../../shared';

/** Merchant Center answers 401 to these although the token is good, so reconnecting is no cure. */
export const accessAdvice: Advice[] = [
	{
		reason: /GCP_NOT_REGISTERED$/,
		say: "Your Google Cloud project is not registered with Merchant Center. Run this node once with the resource 'Cloud Project' and the operation 'Register', then allow five minutes.",
	},
	{
		reason: /NOT_(AN_)?ADMIN|ADMIN_(ACCESS_)?REQUIRED/,
		say: "Only an admin of the account may do this. In Merchant Center, give the credential's user the Admin role.",
	},
	{
		reason: ['PERMISSION_DENIED_ACCOUNTS', 'auth/account_access_denied'],
		say: ({ failure, request, authentication }) => {
			const ids = failure.metadata.ACCOUNT_IDS?.replace(/[[\]]/g, '') ?? request.ids.accountId;
			const user = authentication === 'oAuth2' ? 'Google account' : "service account's address";
			return `The credential has no access to ${ids ? `account ${ids}` : 'the account'}. Check the ID, and add the ${user} as a user in Merchant Center. To change an account, it needs the Admin role.`;
		},
	},
	{
		reason: /too_many_failed_auths/i,
		say: 'Google has seen too many requests for accounts that the credential cannot reach. Take deleted sub-accounts out of the input, give new ones a few minutes, and try again later.',
	},
	{
		status: 403,
		method: /\.triggeraction$/,
		say: 'Google starts actions only for Cloud projects that it has approved for this. Ask Google for access, or take the action in Merchant Center.',
	},
	{
		status: [401, 403],
		when: ({ failure }) => 'REASON' in failure.metadata,
		say: "Google knows the credential, but does not allow it this. Check its user's role in Merchant Center: changes to an account need the Admin role.",
	},
];
