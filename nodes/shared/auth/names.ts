import type { Product } from '../catalog/product';

export type Authentication = 'oAuth2' | 'serviceAccount';

export function authenticationsOf({ scopes }: Product): Authentication[] {
	return scopes.serviceAccount ? ['oAuth2', 'serviceAccount'] : ['oAuth2'];
}

export function credentialName({ name }: Product, authentication: Authentication): string {
	return name + (authentication === 'oAuth2' ? 'OAuth2Api' : 'ServiceAccountApi');
}

export function scopeUrls(scopes: string[] = []): string[] {
	return scopes.map((scope) => `https://www.googleapis.com/auth/${scope}`);
}
