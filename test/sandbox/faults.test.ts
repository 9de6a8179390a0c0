import { errors, faults, quotas } from '.';
import { useSandbox } from './client';

const client = useSandbox();
const { get, send } = client;
const CREATIVES = 'displayvideo/v4/advertisers/1001/creatives';

async function statuses(count: number, address = `${CREATIVES}/500001`): Promise<number[]> {
	const found = [];
	while (found.length < count) found.push((await get(address)).status);
	return found;
}

describe('a fault', () => {
	it('hits the requests that its trigger picks', async () => {
		const injection = client.sandbox.inject(errors.status(503), {
			method: 'creatives.get',
			nth: 2,
			times: 2,
		});
		await get(CREATIVES);
		expect(await statuses(4)).toEqual([200, 503, 503, 200]);
		expect(injection.hits).toBe(2);
	});

	it('hits one page', async () => {
		client.sandbox.inject(errors.rateLimit({ retryAfter: 30 }), { page: 2 });
		const pageToken = (await get(CREATIVES)).body.nextPageToken;
		expect(await get(CREATIVES, { pageToken })).toMatchObject({
			status: 429,
			headers: { 'retry-after': '30' },
		});
		expect((await get(CREATIVES, { pageToken })).status).toBe(200);
	});

	it('hits the same requests for the same seed', async () => {
		const run = async () => {
			client.sandbox.clearFaults();
			client.sandbox.inject(errors.status(500), { rate: 0.5, seed: 7 });
			return await statuses(12);
		};
		const first = await run();
		expect(new Set(first)).toEqual(new Set([200, 500]));
		expect(await run()).toEqual(first);
	});

	it.each([
		['before', faults.cutBefore(), 450],
		['after', faults.cutAfter(), 449],
	])('cuts the connection %s a write', async (_, fault, left) => {
		client.sandbox
			.collection(CREATIVES)
			.update('500001', { entityStatus: 'ENTITY_STATUS_ARCHIVED' });
		client.sandbox.inject(fault);
		await expect(send('DELETE', `${CREATIVES}/500001`)).rejects.toMatchObject({
			code: 'ECONNRESET',
		});
		expect(client.sandbox.collection(CREATIVES).length).toBe(left);
	});

	it('distorts pages without losing a row', async () => {
		client.sandbox.inject(faults.shortPage(1), { page: 1 });
		client.sandbox.inject(faults.emptyPage(), { page: 2 });
		client.sandbox.inject(faults.repeatedToken(), { page: 3 });
		const short = (await get(CREATIVES)).body;
		const empty = (await get(CREATIVES, { pageToken: short.nextPageToken })).body;
		const repeating = (await get(CREATIVES, { pageToken: empty.nextPageToken })).body;
		expect([short.creatives.length, empty.creatives]).toEqual([1, undefined]);
		expect(repeating.creatives[0].creativeId).toBe('500002');
		expect(repeating.nextPageToken).toBe(empty.nextPageToken);
	});

	it.each([faults.html(), faults.truncatedJson()])(
		'gives a 200 that is not JSON',
		async (fault) => {
			client.sandbox.inject(fault);
			const reply = await get(CREATIVES);
			expect(reply.status).toBe(200);
			expect(() => reply.body).toThrow('JSON');
		},
	);
});

it('keeps a quota for each advertiser and minute', async () => {
	let now = Date.now();
	client.sandbox.now = () => now;
	client.sandbox.enforce(quotas.dv360({ advertiser: 2 }));
	expect(await statuses(3)).toEqual([200, 200, 429]);
	expect(await statuses(1, 'displayvideo/v4/advertisers/1002')).toEqual([200]);
	now += 60_000;
	expect(await statuses(1)).toEqual([200]);
});

it('counts the requests in flight', async () => {
	client.sandbox.latencyMs = 200;
	await Promise.all([1, 2, 3].map(() => get(`${CREATIVES}/500001`)));
	expect(client.sandbox.peakInFlight).toBe(3);
});
