import tls from 'node:tls';
import type { Sandbox } from '../sandbox';

/** Node 24 has this; the types that we compile against are those of Node 20. */
const trust = tls as unknown as {
	setDefaultCACertificates(certificates: string[]): void;
};

/** A test file's `process` is a copy, which n8n-core and google-auth-library never see. */
function realEnvironment(): NodeJS.ProcessEnv {
	const { requireOutsideJest } = globalThis as { requireOutsideJest?: NodeJS.Require };
	return (requireOutsideJest?.('node:process') ?? process).env;
}

/** Sends this process's requests to the sandbox, and gives a function that undoes it. */
export function routeThrough(sandbox: Sandbox): () => void {
	const environment = realEnvironment();
	const earlier = Object.keys(sandbox.env).map((name) => [name, environment[name]] as const);
	Object.assign(environment, sandbox.env);
	// Node reads NODE_EXTRA_CA_CERTS only as it starts.
	trust.setDefaultCACertificates([sandbox.ca]);
	return () => {
		for (const [name, value] of earlier) {
			if (value === undefined) delete environment[name];
			else environment[name] = value;
		}
	};
}
