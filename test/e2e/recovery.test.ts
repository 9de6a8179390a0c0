import { N8N_VERSION } from '../../scripts/n8n/install-n8n';
import { errors, faults } from '../sandbox';
import { byId, chain, n8n, node, sandbox } from './shared';

const CREATIVES = 'displayvideo/v4/advertisers/1001/creatives';
const SECOND_PAGE = { method: 'creatives.list', page: 2 };

const exportCreatives = (settings = {}, authentication = 'oAuth2') =>
	node(
		'googleDv360',
		{
			authentication,
			resource: 'creative',
			operation: 'getAll',
			advertiserId: byId('1001'),
			returnAll: true,
		},
		settings,
	);

test.each([
	['503', errors.status(503)],
	['a cut connection', faults.cutBefore()],
	['a connection cut in mid-reply', faults.cutMidway()],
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
	// n8n 1 would take an item with details for a success.
	const details = N8N_VERSION.startsWith('1.')
		? {}
		: { details: { httpStatus: 429, retryable: false } };
	expect(execution.rows('googleDv360', 1)).toMatchObject([
		{ error: expect.stringMatching(/daily quota/), ...details },
	]);
	expect(sandbox.requests).toHaveLength(2);
});

test.each(['oAuth2', 'serviceAccount'])(
	'no %s secret reaches a failed execution or the log',
	async (authentication) => {
		sandbox.inject(faults.expiredToken());
		sandbox.inject(faults.cutBefore(), SECOND_PAGE);
		sandbox.inject(errors.denied(), { page: 3 });

		const execution = await n8n.run(chain([exportCreatives({}, authentication)]));

		expect(execution.error?.message).toMatch(/advertiser ID/);
		expect(sandbox.requests[0].headers.authorization).toContain('sandbox-access-');
		expect(JSON.stringify(execution.result) + n8n.server.log).not.toMatch(
			/sandbox-(access-|refresh-|client-secret)|PRIVATE KEY/,
		);
	},
);
