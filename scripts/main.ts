import { constants } from 'node:os';

/** Runs a command's body. A failure prints its message, and a signal runs the exit handlers. */
export function main(body: () => Promise<void>): void {
	for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'] as const) {
		process.on(signal, () => process.exit(128 + constants.signals[signal]));
	}
	body().catch((error: unknown) => {
		console.error(`\n${error instanceof Error ? error.message : String(error)}`);
		process.exit(1);
	});
}
