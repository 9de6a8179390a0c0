import type { Product } from '../shared';
import type { CredentialProbe } from '../shared/auth';
import { advice } from './advice';

export const merchantCenter: Product = {
	name: 'googleMerchantCenter',
	title: 'Merchant Center',
	hosts: ['merchantapi.googleapis.com'],
	scopes: { oAuth2: ['content'], serviceAccount: ['content'] },
	advice,
};

export const probe: CredentialProbe = {
	url: 'https://merchantapi.googleapis.com/accounts/v1/accounts?pageSize=1',
	unauthorized:
		"Google did not accept the credential. If your Google Cloud project is new, save the credential and run the node's Register operation once. Otherwise reconnect it, or use a new key.",
};
