import type { Call } from './api/types';
import { errors, type GoogleError } from './errors';

const MINUTE = 60_000;
const DV360_WRITE_INTENSIVE =
	/\.(scripts\.create|uploadScript|Audiences\.create|editCustomerMatchMembers|media\.upload)$/;

export interface Quota {
	perMinute: number;
	/** Calls with the same key share a window; one without a key is not counted. By default, all share one. */
	key?(call: Call): string | undefined | false;
	cost?(call: Call): number;
	error?: GoogleError;
}

const isWrite = ({ method }: Call) => method.verb !== 'GET';

export const quotas = {
	dv360({
		project = 1500,
		projectWrites = 700,
		advertiser = 300,
		advertiserWrites = 150,
	} = {}): Quota[] {
		const error = errors.status(429, 'Too many requests this minute.');
		const inProject = ({ method }: Call) => method.id.startsWith('displayvideo.') && 'project';
		const inAdvertiser = (call: Call) => inProject(call) && call.params.advertiserId;
		const cost = (call: Call) =>
			DV360_WRITE_INTENSIVE.test(call.method.id) ? 5 : Number(isWrite(call));
		return [
			{ perMinute: project, key: inProject, error },
			{ perMinute: projectWrites, key: inProject, cost, error },
			{ perMinute: advertiser, key: inAdvertiser, error },
			{ perMinute: advertiserWrites, key: inAdvertiser, cost, error },
		];
	},

	businessProfile({ perApi = 300, editsPerProfile = 10 } = {}): Quota[] {
		const isEdit = (call: Call) =>
			isWrite(call) && call.exchange.host.startsWith('mybusinessbusinessinformation.');
		return [
			{ perMinute: perApi, key: ({ exchange: { host } }) => host.includes('business') && host },
			{ perMinute: editsPerProfile, key: (call) => isEdit(call) && call.params.locationId },
		];
	},
};

/** A window opens with its first call and lasts a minute. Refused calls count too. */
export class Meter {
	private readonly windows = new Map<string, { opened: number; used: number }>();

	constructor(private readonly quota: Quota) {}

	/** The error to send, if the call is over the quota. */
	charge(call: Call, now: number): GoogleError | undefined {
		const { perMinute, error } = this.quota;
		const key = this.quota.key ? this.quota.key(call) : 'all';
		const cost = this.quota.cost?.(call) ?? 1;
		if (!key || cost === 0) return undefined;
		let window = this.windows.get(key);
		if (!window || now >= window.opened + MINUTE)
			this.windows.set(key, (window = { opened: now, used: 0 }));
		window.used += cost;
		if (window.used <= perMinute) return undefined;
		return error ?? errors.rateLimit({ limit: perMinute, service: call.exchange.host });
	}
}
