import type { MethodFacts } from '../../../nodes/shared/facts/types';
import { errors } from '../errors';
import type { Api } from './types';

export interface Route {
	api: Api;
	method: MethodFacts;
	/** The first label of the host. */
	service: string;
	isUpload: boolean;
	pattern: RegExp;
	placeholders: string[];
	literalLength: number;
}

const PLACEHOLDER = /\{(\+?)([^}]+)\}/g;

export const serviceOf = (host: string) => host.split('.')[0];

function route(api: Api, method: MethodFacts, template: string): Route {
	const root = new URL(api.facts.rootUrl);
	// A bare colon starts a custom verb, so an ID that holds one must be encoded.
	const source = (root.pathname + template)
		.replaceAll('.', '\\.')
		.replace(PLACEHOLDER, (_, spans) => (spans ? '(.+)' : '([^/:]+)'));
	return {
		api,
		method,
		service: serviceOf(root.host),
		isUpload: template === method.uploadPath,
		pattern: new RegExp(`^${source}$`),
		placeholders: [...template.matchAll(PLACEHOLDER)].map((match) => match[2]),
		literalLength: template.replace(PLACEHOLDER, '').length,
	};
}

const compiled = new WeakMap<Api, Route[]>();

export function routesOf(api: Api): Route[] {
	if (!compiled.has(api)) {
		const routes = Object.values(api.facts.methods).flatMap((method) =>
			[...new Set([method.path, method.uploadPath ?? method.path])].map((template) =>
				route(api, method, template),
			),
		);
		compiled.set(api, routes);
	}
	return compiled.get(api)!;
}

/** The most literal first: `media/customers` wins over `media/{mediaId}`. */
export function matchingRoutes(routes: Route[], service: string, path: string): Route[] {
	return routes
		.filter((each) => each.service === service && each.pattern.test(path))
		.sort((a, b) => b.literalLength - a.literalLength);
}

function decoded(name: string, segment: string): string {
	try {
		return decodeURIComponent(segment);
	} catch {
		throw errors.invalid(`${name} is not properly encoded.`, name);
	}
}

export function pathParameters({ pattern, placeholders, method }: Route, path: string) {
	const segments = pattern.exec(path)!.slice(1);
	const params = Object.fromEntries(
		placeholders.map((name, index) => [name, decoded(name, segments[index])]),
	);
	for (const name of method.numericIds ?? []) {
		if (name in params && !/^\d{1,19}$/.test(params[name])) {
			throw errors.invalid(`${name} must be a whole number, not "${params[name]}".`, name);
		}
	}
	return params;
}
