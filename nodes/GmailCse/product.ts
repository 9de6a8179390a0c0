import type { Product } from '../shared';
import type { CredentialProbe } from '../shared/auth';
import { advice } from './advice';

export const gmailCse: Product = {
	name: 'gmailCse',
	title: 'Gmail',
	hosts: ['gmail.googleapis.com'],
	scopes: { oAuth2: ['gmail.settings.basic'], serviceAccount: ['gmail.settings.basic'] },
	advice,
	// An identity refers to key pairs, so all the writes to one mailbox keep their order.
	entities: ({ ids }) => [`users/${ids.userId}`],
	secretFields: ['kaclsData'],
};

export const probe: CredentialProbe = {
	url: 'https://gmail.googleapis.com/gmail/v1/users/me/settings/cse/identities?pageSize=1',
	noAccess:
		'Google knows the account, but Gmail refused it. Check that client-side encryption is turned on for the user. OAuth2 also needs hardware key encryption.',
};
