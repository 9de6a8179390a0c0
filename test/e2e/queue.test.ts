import { byId, chain, node, SandboxedN8n, startQueueServices, waitFor } from '../../scripts/n8n';
import { quotas } from '../sandbox';

const resources = new AsyncDisposableStack();
let n8n: SandboxedN8n;

beforeAll(async () => {
	const services = resources.use(await startQueueServices());
	n8n = resources.use(await SandboxedN8n.start({ env: services.env }));
	// With one job each, two executions at once must go to different workers.
	const env = { N8N_CONCURRENCY_PRODUCTION_LIMIT: '1' };
	await n8n.server.addWorker(env);
	await n8n.server.addWorker(env);
}, 600_000);

afterAll(() => resources.disposeAsync(), 120_000);

test('exports on two workers under one quota both finish whole', async () => {
	n8n.sandbox.enforce(quotas.dv360());
	n8n.sandbox.latencyMs = 200;
	// Each stays within the advertiser's 300 a minute, and together they do not.
	const input = Array.from({ length: 90 }, () => ({}));
	const creatives = node('googleDv360', {
		resource: 'creative',
		operation: 'getAll',
		advertiserId: byId('1001'),
		limit: 201,
		output: 'fields',
		outputFields: ['creativeId'],
	});
	const workflows = [
		await n8n.save(chain([creatives], { input })),
		await n8n.save(chain([creatives], { input })),
	];

	const executions = await Promise.all(workflows.map((workflow) => n8n.run(workflow, 300_000)));

	const expected = input.flatMap(() =>
		Array.from({ length: 201 }, (_, index) => ({ creativeId: String(500001 + index) })),
	);
	for (const execution of executions) expect(execution.rows()).toEqual(expected);
	expect(n8n.server.workers.map(({ log }) => log.match(/started execution/g)?.length)).toEqual([
		1, 1,
	]);
	expect(n8n.sandbox.requests.some(({ status }) => status === 429)).toBe(true);
}, 400_000);

test('a trigger fires once', async () => {
	await n8n.reset();
	const trigger = node('googleDv360Trigger', {
		pollTimes: { item: [{ mode: 'everyMinute' }] },
		event: 'listChanged',
		resource: 'creative',
		advertiserId: byId('1002'),
	});
	const workflow = await n8n.activate(chain([trigger, node('n8n-nodes-base.noOp')]));

	n8n.sandbox.collection('displayvideo/v4/advertisers/1002/creatives').add({ creativeId: '7' });
	await n8n.executions(workflow, 1);
	const polls = n8n.sandbox.requests.length;
	await waitFor('a further poll', () => n8n.sandbox.requests.length > polls);
	await n8n.deactivate(workflow);

	const executions = await n8n.executions(workflow);
	expect(executions.map((execution) => execution.rows())).toMatchObject([
		[{ change: 'added', creativeId: '7' }],
	]);
}, 300_000);
