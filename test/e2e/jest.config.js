const { transform } = require('../../jest.config');

module.exports = {
	rootDir: '../..',
	roots: ['<rootDir>/test/e2e'],
	transform,
	testEnvironment: '<rootDir>/test/e2e/setup/environment.js',
	setupFiles: ['<rootDir>/test/e2e/setup/same-sandbox.ts'],
	globalTeardown: '<rootDir>/test/e2e/setup/teardown.js',
	// One process runs every file, so that they can share one n8n and one sandbox.
	maxWorkers: 1,
	testTimeout: 180_000,
	verbose: true,
};
