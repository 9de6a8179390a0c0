import { errors } from '../sandbox';
import { byId, chain, n8n, node, sandbox } from './shared';

const orders = (operation: string, parameters: object) =>
	node('googleDv360Seller', {
		authentication: 'serviceAccount',
		resource: 'order',
		operation,
		exchangeId: '700',
		...parameters,
	});

test("an exchange's orders are exported through a 429", async () => {
	sandbox.inject(errors.rateLimit({ retryAfter: 1 }), { method: 'orders.list', page: 2 });

	const rows = (await n8n.run(chain([orders('getAll', { returnAll: true })]))).rows();

	expect(rows.map(({ orderId }) => orderId)).toEqual(
		Array.from({ length: 230 }, (_, index) => String(8001 + index)),
	);
	expect(sandbox.requests).toHaveLength(3);
});

test('an order is renamed', async () => {
	const rename = orders('update', {
		orderId: byId('8002'),
		updateFields: { displayName: 'Summer' },
	});

	const rows = (await n8n.run(chain([rename]))).rows();

	expect(rows).toMatchObject([{ orderId: '8002', displayName: 'Summer' }]);
});
