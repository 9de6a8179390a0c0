/**
 * Jest loads every module anew for each test file, and n8n-core has some 1,800. This environment
 * lets Node load the large packages once a worker instead (see `moduleNameMapper`), which also
 * lets google-auth-library use `import()`.
 */
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { runInContext } = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');
const { confineToLoopback } = require('./loopback');

const SHARED_CLASSES = ['Object', 'Array', 'Error', 'TypeError', 'Date', 'RegExp', 'Map', 'Set'];
const isInstance = Function.prototype[Symbol.hasInstance];

confineToLoopback();

// n8n-core writes an encryption key into its user folder.
const userFolder = mkdtempSync(join(tmpdir(), 'n8n-engine-'));
process.env.N8N_USER_FOLDER = userFolder;
process.env.N8N_LOG_LEVEL = 'silent';
process.on('exit', () => rmSync(userFolder, { recursive: true, force: true }));

function acceptInstancesOf(own, other) {
	Object.defineProperty(own, Symbol.hasInstance, {
		configurable: true,
		value(candidate) {
			return (
				isInstance.call(this, candidate) || (this === own && isInstance.call(other, candidate))
			);
		},
	});
}

module.exports = class EngineEnvironment extends TestEnvironment {
	constructor(config, context) {
		super(config, context);
		this.global.requireOutsideJest = require;
		// A test file has built-in classes of its own. In n8n there is only one `Error`, so
		// `instanceof` must hold across the border here too.
		for (const name of SHARED_CLASSES) {
			const inside = runInContext(name, this.context);
			acceptInstancesOf(inside, globalThis[name]);
			acceptInstancesOf(globalThis[name], inside);
		}
	}
};
