import { Engine } from './engine';

export { addCredentialType } from './credential-types';
export type { Credential } from './credentials';
export { loadNode } from './node-types';
export { bytesOf, DOORS, fileItem, type Door, type RunOptions, type RunResult } from './run';
export type { Trigger } from './trigger';
export type { NodeOptions } from './workflow';
export type { Engine };

/** Call at the top of a test file. Each test starts with the sample data and new credentials. */
export function useEngine(): Engine {
	const engine = new Engine();
	beforeAll(() => engine.start());
	beforeEach(() => engine.reset());
	afterEach(() => {
		if (engine.sandbox.crashes.length > 0) throw engine.sandbox.crashes[0];
	});
	afterAll(() => engine.stop());
	return engine;
}
