import type { Product } from '../shared';
import type { CredentialProbe } from '../shared/auth';

export const dv360Seller: Product = {
	name: 'googleDv360Seller',
	title: 'DV360 Seller',
	hosts: ['dv360seller.googleapis.com'],
	scopes: { oAuth2: ['doubleclickbidmanager'], serviceAccount: ['doubleclickbidmanager'] },
};

export const probe: CredentialProbe = {
	url: 'https://dv360seller.googleapis.com/v1beta1/exchanges/0/orders?pageSize=1',
	isPlaceholder: true,
};
