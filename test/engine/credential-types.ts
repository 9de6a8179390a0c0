import { NodeHelpers } from 'n8n-workflow';
import type { ICredentialType, INodeProperties } from 'n8n-workflow';
import { instantiate } from './node-types';

const fields = (type: 'string' | 'hidden', defaults: Record<string, string>): INodeProperties[] =>
	Object.entries(defaults).map(([name, value]) => ({
		displayName: name,
		name,
		type,
		default: value,
	}));

/** The parts of n8n's own two types that ours inherit. They live in n8n-nodes-base, which is large. */
const BUILT_IN: ICredentialType[] = [
	{
		name: 'oAuth2Api',
		displayName: 'OAuth2 API',
		properties: fields('string', { clientId: '', clientSecret: '', scope: '' }),
	},
	{
		name: 'googleOAuth2Api',
		displayName: 'Google OAuth2 API',
		extends: ['oAuth2Api'],
		properties: fields('hidden', {
			grantType: 'authorizationCode',
			authUrl: 'https://accounts.google.com/o/oauth2/v2/auth',
			accessTokenUrl: 'https://oauth2.googleapis.com/token',
			authentication: 'body',
		}),
	},
];

const types = new Map(BUILT_IN.map((type) => [type.name, type]));

/** For a test's own credential type. The package's are found by name. */
export function addCredentialType(type: ICredentialType): void {
	types.set(type.name, type);
}

export function credentialType(name: string): ICredentialType {
	if (!types.has(name)) types.set(name, instantiate('credentials', name, 'credentials'));
	return types.get(name)!;
}

export function parentTypes(name: string): string[] {
	return (credentialType(name).extends ?? []).flatMap((parent) => [parent, ...parentTypes(parent)]);
}

export function credentialProperties(name: string): INodeProperties[] {
	const properties: INodeProperties[] = [];
	for (const each of [...parentTypes(name).reverse(), name]) {
		NodeHelpers.mergeNodeProperties(properties, credentialType(each).properties);
	}
	return properties;
}
