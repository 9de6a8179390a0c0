import type { Product } from '../shared';
import type { CredentialProbe } from '../shared/auth';
import { advice } from './advice';
import { quotas } from './quotas';

export const dv360: Product = {
	name: 'googleDv360',
	title: 'Display & Video 360',
	hosts: ['displayvideo.googleapis.com', 'doubleclickbidmanager.googleapis.com'],
	scopes: {
		oAuth2: ['display-video', 'doubleclickbidmanager'],
		serviceAccount: ['display-video', 'doubleclickbidmanager', 'display-video-user-management'],
	},
	quotas,
	advice,
	// Google forbids editing a line item and its targeting at the same time.
	entities: ({ ids }) => (ids.lineItemId ? [`lineItems/${ids.lineItemId}`] : undefined),
	downloadHosts: ['storage.googleapis.com'],
	maxFilterLength: 500,
};

export const probe: CredentialProbe = {
	url: 'https://displayvideo.googleapis.com/v4/partners?pageSize=1',
};
