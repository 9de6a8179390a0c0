const { TestEnvironment } = require('jest-environment-node');

/** Hands every test file the same n8n and sandbox, which live outside Jest's module registry. */
module.exports = class N8nEnvironment extends TestEnvironment {
	async setup() {
		await super.setup();
		// Out here Jest compiles TypeScript only while it loads this file, and the sandbox loads
		// a product on first use.
		require('tsx/cjs');
		// The first install takes minutes, and no time limit applies here.
		await require('../../../scripts/n8n/install-n8n').installN8n();
		this.global.sandboxModule = require('../../sandbox');
		this.global.sharedN8n = require('./instance').sharedN8n;
	}
};
