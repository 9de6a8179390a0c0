import { errors, faults } from '../sandbox';
import { byId, chain, n8n, node, sandbox } from './shared';

const CREATIVES = 'displayvideo/v4/advertisers/1001/creatives';
const SECOND_PAGE = { method: 'creatives.list', page: 2 };

const exportCreatives = (settings = {}) =>
	node(
		'googleDv360',
		{ resource: 'creative', operation: 'getAll', advertiserId: byId('1001'), returnAll: true },
		settings,
	);

test.each([
	['503', errors.status(503)],
	['a cut connection', faults.cutBefore()],
	['an expired token', faults.expiredToken()],
])('an export survives %s on a middle page', async (_, fault) => {
	sandbox.inject(fault, SECOND_PAGE);

	const rows = (await n8n.run(chain([exportCreatives()]))).rows();

	const stored = sandbox.collection(CREATIVES).all();
	expect(rows.map((row) => row.creativeId)).toEqual(stored.map((row) => row.creativeId));
	expect(sandbox.requests).toHaveLength(4);
});

test('a daily quota on a middle page gives one error item and no rows', async () => {
	sandbox.inject(errors.dailyQuota(), SECOND_PAGE);

	const execution = await n8n.run(chain([exportCreatives({ onError: 'continueErrorOutput' })]));

	expect(execution.rows('googleDv360', 0)).toEqual([]);
	expect(execution.rows('googleDv360', 1)).toMatchObject([
		{ details: { httpStatus: 429, retryable: false } },
	]);
	expect(sandbox.requests).toHaveLength(2);
});
