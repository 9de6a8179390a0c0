import type { Product } from '../shared';
import type { CredentialProbe } from '../shared/auth';
import { advice } from './advice';
import { quotas } from './quotas';

export const businessProfile: Product = {
	name: 'googleBusinessProfileManager',
	title: 'Business Profile',
	hosts: [
		'businessprofileperformance.googleapis.com',
		'mybusiness.googleapis.com',
		'mybusinessaccountmanagement.googleapis.com',
		'mybusinessbusinessinformation.googleapis.com',
		'mybusinesslodging.googleapis.com',
		'mybusinessnotifications.googleapis.com',
		'mybusinessplaceactions.googleapis.com',
		'mybusinessverifications.googleapis.com',
	],
	scopes: { oAuth2: ['business.manage'] },
	quotas,
	advice,
	// Without it, Google does not say which field it refused.
	headers: { 'X-GOOG-API-FORMAT-VERSION': '2' },
	secretFields: ['pin', 'tokenString', 'trustedPartnerToken'],
};

export const probe: CredentialProbe = {
	url: 'https://mybusinessaccountmanagement.googleapis.com/v1/accounts?pageSize=1',
};
