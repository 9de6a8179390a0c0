// Prints how long one of n8n's own loaders takes over the installed package, in a process that has n8n-core loaded.
const [n8nEntry, packageFolder, loaderName] = process.argv.slice(2);
const fromN8n = process.getBuiltinModule('node:module').createRequire(n8nEntry);

fromN8n('reflect-metadata');
const Loader = fromN8n('n8n-core')[loaderName];

const start = globalThis.performance.now();
const loader = new Loader(packageFolder);
void loader.loadAll().then(() => {
	if (loader.types.nodes.length === 0) throw new Error('No node was loaded.');
	console.log(globalThis.performance.now() - start);
	process.exit(0);
});
