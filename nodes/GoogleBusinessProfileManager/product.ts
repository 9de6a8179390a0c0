import type { Product } from '../shared';
import type { CredentialProbe } from '../shared/auth';

export const businessProfile: Product = {
	name: 'googleBusinessProfileManager',
	title: 'Business Profile',
	hosts: ['mybusiness.googleapis.com'],
	scopes: { oAuth2: ['business.manage'] },
};

export const probe: CredentialProbe = {
	url: 'https://mybusinessaccountmanagement.googleapis.com/v1/accounts?pageSize=1',
};
