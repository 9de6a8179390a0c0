/** Loaded outside Jest's module registry, so its state lasts from one test file to the next. */
import { SandboxedN8n } from '../../../scripts/n8n';

let starting: Promise<SandboxedN8n> | undefined;

export function sharedN8n() {
	return (starting ??= SandboxedN8n.start());
}

export async function stopSharedN8n() {
	// A failed start has been reported by the tests that needed it, and has left nothing running.
	const n8n = await starting?.catch(() => undefined);
	starting = undefined;
	await n8n?.[Symbol.asyncDispose]();
}
