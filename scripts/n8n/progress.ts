const HEARTBEAT_MS = 30_000;

/** Says what is starting, and keeps saying so while it takes long. */
export async function withProgress<T>(message: string, work: () => Promise<T>): Promise<T> {
	console.log(`${message}...`);
	const started = Date.now();
	const heartbeat = setInterval(
		() => console.log(`  still working (${Math.round((Date.now() - started) / 1000)} s)`),
		HEARTBEAT_MS,
	);
	try {
		return await work();
	} finally {
		clearInterval(heartbeat);
	}
}
