import type { Product } from '../shared';
import type { CredentialProbe } from '../shared/auth';

export const gmailCse: Product = {
	name: 'gmailCse',
	title: 'Gmail',
	hosts: ['gmail.googleapis.com'],
	scopes: { oAuth2: ['gmail.settings.basic'], serviceAccount: ['gmail.settings.basic'] },
};

export const probe: CredentialProbe = {
	url: 'https://gmail.googleapis.com/gmail/v1/users/me/settings/cse/identities?pageSize=1',
};
