const HEARTBEAT_MS = 30_000;

/** Not console.log, to which Jest adds a stack trace. */
function say(line: string): void {
	process.stdout.write(`${line}\n`);
}

/** Says what is starting, and keeps saying so while it takes long. */
export async function withProgress<T>(message: string, work: () => Promise<T>): Promise<T> {
	say(`${message}...`);
	const started = Date.now();
	const heartbeat = setInterval(
		() => say(`  still working (${Math.round((Date.now() - started) / 1000)} s)`),
		HEARTBEAT_MS,
	);
	try {
		return await work();
	} finally {
		clearInterval(heartbeat);
	}
}
