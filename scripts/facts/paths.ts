import type { DiscoveryMethod } from './discovery';

function singularId(placeholder: string): string {
	return placeholder
		.replace(/iesId$/, 'yId')
		.replace(/(status|ss)esId$/i, '$1Id')
		.replace(/(?<!s|statu)sId$/i, 'Id');
}

/** The method's path with one named placeholder for each variable segment. */
export function segmentedPath(method: DiscoveryMethod): string {
	const parameters = method.parameters ?? {};
	const holdsResourceName = Object.values(parameters).some(
		({ location, pattern }) => location === 'path' && /^\^[a-z]/i.test(pattern ?? ''),
	);
	if (holdsResourceName && method.flatPath) {
		return method.flatPath.replace(/\{(\w+)\}/g, (_, name: string) => `{${singularId(name)}}`);
	}
	return withSingleSegments(method.path, method);
}

/** Discovery writes `{+id}` even where the ID's pattern allows no slash. */
export function withSingleSegments(path: string, method: DiscoveryMethod): string {
	return path.replace(/\{\+(\w+)\}/g, (whole, name: string) =>
		method.parameters?.[name]?.pattern === '^[^/]+$' ? `{${name}}` : whole,
	);
}
