import { clock } from './clock';

export interface Quota {
	/** What is counted, such as `advertiser/1001/writes`. */
	key: string;
	limit: number;
	/** A minute, by default. */
	windowMs?: number;
	/** How many requests this one counts as. */
	cost?: number;
	/** Google never raises it, so the Requests per Minute option does not replace it. */
	fixed?: boolean;
}

const MINUTE_MS = 60_000;
/** Google counts a request when it arrives, a little later than we do. */
const MARGIN = 1.02;
const SWEEP_ABOVE = 1000;

/** When each recent request stops counting, by credential and quota, for every run in this process. */
const expiries = new Map<string, number[]>();

function sweep(now: number): void {
	for (const [key, times] of expiries) if (times.every((time) => time <= now)) expiries.delete(key);
}

function recent(key: string, now: number): number[] {
	let times = expiries.get(key);
	if (!times) {
		if (expiries.size > SWEEP_ABOVE) sweep(now);
		expiries.set(key, (times = []));
	}
	while (times[0] <= now) times.shift();
	return times;
}

/** Spaces requests evenly, which also suits a quota that other workflows share. */
export function evenPace(requestsPerMinute: number): Quota {
	return { key: `pace/${requestsPerMinute}`, limit: 1, windowMs: MINUTE_MS / requestsPerMinute };
}

/** Waits until every quota has room in its sliding window, then counts the request in each. */
export async function pace(owner: string, quotas: Quota[], signal: AbortSignal): Promise<void> {
	for (;;) {
		const now = clock.now();
		const windows = quotas.map((quota) => ({
			...quota,
			times: recent(`${owner}/${quota.key}`, now),
		}));
		const waits = windows.map(
			({ times, limit, cost = 1 }) => (times[times.length + cost - limit - 1] ?? now) - now,
		);
		const wait = Math.max(0, ...waits);
		if (wait === 0) {
			for (const { times, cost = 1, windowMs = MINUTE_MS } of windows) {
				times.push(...Array<number>(cost).fill(now + windowMs * MARGIN));
			}
			return;
		}
		await clock.sleep(Math.ceil(wait), signal);
	}
}
