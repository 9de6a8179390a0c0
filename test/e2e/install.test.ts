import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { byId, chain, node, SandboxedN8n } from '../../scripts/n8n';
import { CHECKOUT, PACKAGE_NAME } from '../../scripts/n8n/folders';
import { nodesFolder } from '../../scripts/n8n/install-package';
import type { Row } from '../sandbox';

function filesUnder(folder: string, pattern = /./) {
	return readdirSync(folder, { recursive: true, withFileTypes: true })
		.filter((entry) => entry.isFile())
		.map((entry) => relative(folder, join(entry.parentPath, entry.name)))
		.filter((path) => pattern.test(path))
		.sort();
}

/** The names that n8n should know, from the source files: `GmailCse.node.ts` is `gmailCse`. */
function sourceNames(folder: string, kind: string) {
	return filesUnder(join(CHECKOUT, folder), new RegExp(`\\.${kind}\\.ts$`)).map((path) =>
		path.replace(/^(?:.*\/)?(\w)(\w*)\..*$/, (_, first, rest) => first.toLowerCase() + rest),
	);
}

describe.each([
	['npm pack', 'pack'],
	['a local git URL', 'git'],
] as const)('installed from %s', (_, source) => {
	let n8n: SandboxedN8n;
	let modules: string;
	let installed: string;

	beforeAll(async () => {
		n8n = await SandboxedN8n.start({ source });
		modules = join(nodesFolder(n8n.server.home.path), 'node_modules');
		installed = join(modules, PACKAGE_NAME);
	}, 900_000);
	afterAll(() => n8n?.[Symbol.asyncDispose]());

	async function loaded(kind: 'nodes' | 'credentials') {
		const response = await n8n.rest.fetch('GET', `/types/${kind}.json`);
		return (await response.json()) as Row[];
	}

	test.each(['oAuth2', 'serviceAccount'])(
		'exports a whole list with %s',
		async (authentication) => {
			const creatives = node('googleDv360', {
				authentication,
				resource: 'creative',
				operation: 'getAll',
				advertiserId: byId('1001'),
				returnAll: true,
			});

			const rows = (await n8n.run(chain([creatives]))).rows();

			const stored = n8n.sandbox.collection('displayvideo/v4/advertisers/1001/creatives').all();
			expect(rows).toHaveLength(450);
			expect(rows.map((row) => row.creativeId)).toEqual(stored.map((row) => row.creativeId));
		},
	);

	test('n8n loads every node, with its search words and both of its icons', async () => {
		const types = await loaded('nodes');
		const names = sourceNames('nodes', 'node');
		expect(names).toContain('googleDv360');
		for (const name of names) {
			const type = types.find((each) => each.name === `${PACKAGE_NAME}.${name}`);
			expect({ name, loaded: type !== undefined }).toEqual({ name, loaded: true });
			expect(type!.codex.alias.length).toBeGreaterThan(0);
			for (const theme of ['light', 'dark']) {
				const icon = await n8n.rest.fetch('GET', `/${type!.iconUrl[theme]}`);
				expect(await icon.text()).toMatch(/^<svg/);
			}
		}
	});

	test('n8n loads every credential type', async () => {
		const known = (await loaded('credentials')).map(({ name }) => name);
		const names = sourceNames('credentials', 'credentials');
		expect(names).toContain('googleDv360OAuth2Api');
		expect(names.filter((name) => !known.includes(name))).toEqual([]);
	});

	test("is a copy outside the checkout, and uses n8n's own n8n-workflow", () => {
		expect(relative(CHECKOUT, installed)).toMatch(/^\.\./);
		expect(lstatSync(installed).isSymbolicLink()).toBe(false);
		expect(existsSync(join(modules, 'n8n-workflow'))).toBe(false);
	});

	test('holds the built nodes with their JSON, and nothing of the tests or the sandbox', () => {
		const expected =
			/^(dist\/(credentials|icons|known|methods|nodes|types)\/.+\.(js|json|svg)|[A-Z]+(\.md)?|package\.json)$/;
		const files = filesUnder(installed);
		expect(files.filter((path) => !expected.test(path) || /sandbox/i.test(path))).toEqual([]);
		expect(filesUnder(join(installed, 'dist/nodes'), /\.json$/)).toEqual(
			filesUnder(join(CHECKOUT, 'nodes'), /\.json$/),
		);
	});

	test('n8n calls no host that the sandbox does not serve', () => {
		expect(n8n.sandbox.refusedHosts).toEqual([]);
	});
});
