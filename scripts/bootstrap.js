/**
 * Installs the development dependencies when they are missing or out of date, so that `npm test`,
 * `npm run demo` and `npm run dev` are each enough on a fresh clone. It is plain JavaScript with
 * no dependencies because it runs on the user's own Node, before anything is installed.
 */
const { spawnSync } = require('node:child_process');
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

const MINIMUM_NODE = 20;
const root = join(__dirname, '..');

function readJson(path) {
	const file = join(root, path);
	return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

function isInstalled() {
	// npm writes this file last, so an interrupted install does not have it.
	const installed = readJson('node_modules/.package-lock.json')?.packages;
	if (!installed) return false;
	const locked = readJson('package-lock.json').packages;
	const { dependencies, devDependencies } = readJson('package.json');
	return Object.keys({ ...dependencies, ...devDependencies })
		.map((name) => `node_modules/${name}`)
		.every((path) => installed[path]?.version === locked[path]?.version);
}

function fail(message) {
	console.error(message);
	process.exit(1);
}

if (Number.parseInt(process.versions.node) < MINIMUM_NODE) {
	fail(`This project needs Node ${MINIMUM_NODE} or later. This is Node ${process.versions.node}.`);
}

if (!isInstalled()) {
	console.log('Installing the development dependencies (first run only, a minute or two)...');
	const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
		cwd: root,
		shell: true,
		stdio: 'inherit',
	});
	if (status !== 0) fail('The install failed. Mend what npm reports above, then run this again.');
	console.log('The development dependencies are installed.');
}

if (!existsSync(join(root, 'node_modules/node/bin/node'))) {
	fail(
		'n8n needs Node 24, which the install script of the "node" package fetches, and that script ' +
			'did not run. Run "npm rebuild node --ignore-scripts=false", then run this again.',
	);
}
