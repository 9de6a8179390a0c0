import { byId, chain, node, SandboxedN8n, startQueueServices } from '../../scripts/n8n';

test('in queue mode, a worker runs a whole export', async () => {
	await using services = await startQueueServices();
	await using n8n = await SandboxedN8n.start({ env: services.env });
	const worker = await n8n.server.addWorker();
	const creatives = node('googleDv360', {
		resource: 'creative',
		operation: 'getAll',
		advertiserId: byId('1001'),
		returnAll: true,
	});

	const execution = await n8n.run(chain([creatives]));

	expect(execution.rows()).toHaveLength(450);
	expect(worker.log).toContain(`started execution ${execution.id}`);
}, 600_000);
