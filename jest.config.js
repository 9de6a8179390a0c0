module.exports = {
	testEnvironment: '<rootDir>/test/engine/jest/environment.js',
	roots: ['<rootDir>/test'],
	testPathIgnorePatterns: ['/test/e2e/'],
	transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
	moduleNameMapper: {
		'^(n8n-core|n8n-workflow|google-auth-library)$': '<rootDir>/test/engine/jest/$1.js',
	},
	// Jest's default leaves one core idle, which on a small machine is half of them.
	maxWorkers: '100%',
	testTimeout: 30_000,
};
