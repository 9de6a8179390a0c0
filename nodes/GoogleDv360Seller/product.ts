import type { Product } from '../shared';
import type { CredentialProbe } from '../shared/auth';

export const dv360Seller: Product = {
	name: 'googleDv360Seller',
	title: 'DV360 Seller',
	hosts: ['dv360seller.googleapis.com'],
	scopes: { oAuth2: ['doubleclickbidmanager'], serviceAccount: ['doubleclickbidmanager'] },
	maxFilterLength: 500,
	advice: [
		{
			status: 403,
			reason: 'PERMISSION_DENIED',
			say: "Google does not let this account use this exchange. Check 'Exchange ID', and ask your Google contact to allow the credential's account for the DV360 Seller API.",
		},
	],
};

export const probe: CredentialProbe = {
	url: 'https://dv360seller.googleapis.com/v1beta1/exchanges/0/orders?pageSize=1',
	isPlaceholder: true,
};
