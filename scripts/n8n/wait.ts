import { setTimeout as sleep } from 'node:timers/promises';

const FIRST_PAUSE_MS = 25;
const LONGEST_PAUSE_MS = 500;

/** Asks until the answer is truthy and gives it. `what` ends the sentence "Gave up waiting for". */
export async function waitFor<T>(
	what: string,
	ask: () => T | Promise<T>,
	timeoutMs = 120_000,
): Promise<NonNullable<Exclude<T, false>>> {
	const deadline = Date.now() + timeoutMs;
	for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE_MS)) {
		const answer = await ask();
		if (answer) return answer as NonNullable<Exclude<T, false>>;
		if (Date.now() > deadline) {
			throw new Error(`Gave up waiting for ${what} after ${timeoutMs / 1000} s.`);
		}
		await sleep(pause);
	}
}
