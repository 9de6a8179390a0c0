import { setTimeout as delay } from 'node:timers/promises';

/** Every wait goes through this object, so that tests can make minutes pass at once. */
export const clock = {
	now: (): number => Date.now(),
	sleep: async (ms: number, signal?: AbortSignal): Promise<void> => {
		await delay(ms, undefined, { signal });
	},
};
