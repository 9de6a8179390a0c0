// Prints how long n8n's own loader takes over the installed package, in a process that has n8n-core loaded.
const [n8nEntry, packageFolder] = process.argv.slice(2);
const fromN8n = process.getBuiltinModule('node:module').createRequire(n8nEntry);

fromN8n('reflect-metadata');
const { LazyPackageDirectoryLoader } = fromN8n('n8n-core');

const start = globalThis.performance.now();
const loader = new LazyPackageDirectoryLoader(packageFolder);
void loader.loadAll().then(() => {
	if (loader.loadedNodes.length === 0) throw new Error('No node was loaded.');
	console.log(globalThis.performance.now() - start);
	process.exit(0);
});
