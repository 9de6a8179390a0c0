import type { Product } from '../shared';
import type { CredentialProbe } from '../shared/auth';

export const adManagerVideo: Product = {
	name: 'googleAdManagerVideo',
	title: 'Ad Manager',
	hosts: ['admanagervideo.googleapis.com'],
	scopes: { oAuth2: ['video-ads'], serviceAccount: ['video-ads'] },
};

export const probe: CredentialProbe = {
	url: 'https://admanagervideo.googleapis.com/v1/networks/0/assets/test/adBreaks?pageSize=1',
	isPlaceholder: true,
};
