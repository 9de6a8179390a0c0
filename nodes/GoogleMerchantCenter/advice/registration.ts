import type { Advice } from '../../shared';

/** Google answers 401 to an unregistered project although the token is good, so reconnecting is no cure. */
export const registrationAdvice: Advice[] = [
	{
		reason: /GCP_NOT_REGISTERED$/,
		say: "Your Google Cloud project is not registered with Merchant Center. Run this node once with the resource 'Cloud Project' and the operation 'Register', then allow five minutes.",
	},
	{
		reason: /GCP_NOT_REGISTERED_NO_CONTACT$/,
		say: 'Your Google Cloud project is registered, but Google has nobody to contact about it. In Merchant Center, give a person the API Developer role, and have them accept the invitation.',
	},
	{
		reason: 'PERMISSION_DENIED_TO_REGISTER_GCP_WITH_SERVICE_ACCOUNT',
		say: "Google lets only a person register a Cloud project. Run 'Register' with an OAuth2 credential of the same project, and give a person's address as 'Developer Email'. The service account works afterwards.",
	},
	{
		status: 409,
		method: /\.registerGcp$/,
		say: "The Cloud project is registered already, and once is enough for all your accounts. The operation 'Get Account' shows with which one.",
	},
	{
		status: 404,
		method: /\.(getDeveloperRegistration|unregisterGcp)$/,
		say: "No Cloud project is registered with this account. The operation 'Get Account' shows where the credential's project is registered.",
	},
];
