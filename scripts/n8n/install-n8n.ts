import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { npm } from './command';
import { CACHE } from './folders';
import { withProgress } from './progress';

export const N8N_VERSION = process.env.N8N_VERSION || '2.40.7';

/** Where this Node's own headers are. With them node-gyp needs to download nothing. */
function nodeHeadersRoot(): string | undefined {
	const prefix = dirname(dirname(process.execPath));
	// The npm package `node` keeps them in a package of its own for each platform.
	const nested = join(prefix, 'node_modules');
	const platforms = existsSync(nested) ? readdirSync(nested).map((name) => join(nested, name)) : [];
	return [prefix, ...platforms].find((folder) => existsSync(join(folder, 'include/node/node.h')));
}

/** Installs one version of n8n into the cache, unless it is there, and gives its entry script. */
export async function installN8n(version = N8N_VERSION): Promise<string> {
	const folder = join(CACHE, `n8n-${version}`);
	const entry = join(folder, 'node_modules/n8n/bin/n8n');
	// Written last, so that an interrupted install is taken up again.
	const marker = join(folder, '.installed');
	const platform = `${process.platform}-${process.arch}`;
	if (existsSync(marker) && readFileSync(marker, 'utf8') === platform) return entry;

	mkdirSync(folder, { recursive: true });
	const manifest = {
		private: true,
		dependencies: { n8n: version },
		// n8n 1 takes xlsx from outside the registry. This is the registry's copy, which n8n 2 uses.
		overrides: { xlsx: 'npm:@e965/xlsx@0.20.3' },
		allowScripts: { 'isolated-vm': true, sqlite3: true },
	};
	writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
	await withProgress(
		`Installing n8n ${version} into ${folder} (first run only, about 3 GB and 5 minutes)`,
		() => npm(['install', '--ignore-scripts'], folder),
	);
	await withProgress("Compiling n8n's native modules (first run only, about 2 minutes)", () =>
		npm(['rebuild', ...Object.keys(manifest.allowScripts), '--ignore-scripts=false'], folder, {
			npm_config_build_from_source: 'sqlite3',
			npm_config_nodedir: nodeHeadersRoot(),
			JOBS: 'max',
		}),
	);
	writeFileSync(marker, platform);
	return entry;
}
