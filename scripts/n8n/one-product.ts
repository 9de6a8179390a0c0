import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

interface Manifest {
	n8n: { nodes: string[]; credentials: string[] };
}

/**
 * Cuts a copy of the checkout down to the product in one folder under nodes/. n8n loads a package
 * whole or not at all, so unfinished work on another product would otherwise stop the run.
 */
export function keepOnlyProduct(copy: string, product: string): void {
	const file = join(copy, 'package.json');
	const manifest = JSON.parse(readFileSync(file, 'utf8')) as Manifest;
	const { nodes, credentials } = manifest.n8n;
	const isKept = (path: string): boolean =>
		[`/${product}/`, `/${product}OAuth2Api.`, `/${product}ServiceAccountApi.`].some((part) =>
			path.includes(part),
		);
	if (!nodes.some(isKept)) throw new Error(`package.json lists no node under nodes/${product}.`);

	const others = [
		...nodes.filter((path) => !isKept(path)).map(dirname),
		...credentials.filter((path) => !isKept(path)).map((path) => path.replace(/js$/, 'ts')),
	];
	for (const path of others) {
		rmSync(join(copy, path.replace('dist/', '')), { recursive: true, force: true });
	}
	Object.assign(manifest.n8n, {
		nodes: nodes.filter(isKept),
		credentials: credentials.filter(isKept),
	});
	writeFileSync(file, JSON.stringify(manifest));
}
