import { DOORS, useEngine } from '../engine';
import { errors, faults, type Row } from '../sandbox';
import { CREATIVES, dv360 } from './requests';

const engine = useEngine();
const last = () => engine.sandbox.requests.at(-1)!;
const stored = (id = '500001') => engine.sandbox.collection(CREATIVES).get(id);
const asJson = (options: Row = {}) => ({
	creativeId: '500001',
	bodyMode: 'json',
	body: '={{ $json }}',
	options,
});

describe.each(DOORS)('through the %s door', (door) => {
	const update = (parameters: Row) =>
		dv360('creative.update', { creativeId: '500001', ...parameters }, door);
	const create = () => ({
		...dv360('creative.create', { bodyMode: 'json', body: '={{ $json }}' }, door),
		items: [stored()],
	});

	it('sends only what was set, and derives the mask from it', async () => {
		await engine.rows({
			...update({ updateFields: { displayName: 'New', notes: '={{ $json.empty }}' } }),
			items: [{ empty: '' }],
		});

		expect(last().body).toEqual({ displayName: 'New' });
		expect(last().query.updateMask).toBe('displayName');
	});

	it('clears a field that the Update Mask option names', async () => {
		engine.sandbox.collection(CREATIVES).update('500001', { notes: 'Old' });
		await engine.rows(update({ options: { updateMask: 'notes' } }));
		expect(stored().notes).toBeUndefined();
	});

	it('keeps the order of writes to one entity, without overlap', async () => {
		engine.sandbox.latencyMs = 5;
		engine.sandbox.inject(errors.status(409));
		const names = ['A', 'B', 'C', 'D'];

		await engine.rows({
			...update({ updateFields: { displayName: '={{ $json.name }}' } }),
			items: names.map((name) => ({ name })),
		});

		expect(engine.sandbox.requests.map(({ body }) => body!.displayName)).toEqual(['A', ...names]);
		expect(engine.sandbox.peakInFlight).toBe(1);
	});

	it.each([
		['a cut connection', faults.cutAfter()],
		['a 500', faults.errorAfter(errors.status(500))],
		['JSON that stops short', faults.truncatedJson()],
	])('does not send a create again after %s', async (_, fault) => {
		engine.sandbox.inject(fault);

		const { errorItems } = await engine.run({ ...create(), onError: 'continueErrorOutput' });

		expect(errorItems[0].json.error).toMatch(/^The outcome is unknown/);
		expect(errorItems[0].json.details).toMatchObject({
			reason: 'OUTCOME_UNKNOWN',
			retryable: false,
		});
		expect(engine.sandbox.collection(CREATIVES).all()).toHaveLength(451);
	});

	it('sends a create again that Google turned away', async () => {
		engine.sandbox.inject(errors.rateLimit());
		await engine.rows(create());
		expect(engine.sandbox.collection(CREATIVES).all()).toHaveLength(451);
	});

	it('counts a delete as done when its lost reply is followed by a 404', async () => {
		engine.sandbox
			.collection(CREATIVES)
			.update('500001', { entityStatus: 'ENTITY_STATUS_ARCHIVED' });
		engine.sandbox.inject(faults.cutAfter());

		expect(await engine.rows(dv360('creative.delete', { creativeId: '500001' }, door))).toEqual([
			{ deleted: true },
		]);
		expect(last().status).toBe(404);
	});
});

describe('a JSON body', () => {
	const send = (item: Row, options?: Row) => ({
		...dv360('creative.update', asJson(options)),
		items: [item],
	});

	it.each(['raw', 'flat', 'simplified'])(
		"takes Get's %s output back, and changes nothing by it",
		async (output) => {
			const { updateTime: _, ...before } = structuredClone(stored());
			const [row] = await engine.rows(dv360('creative.get', { creativeId: '500001', output }));

			await engine.rows(send({ ...row, displayName: 'New' }));

			expect(stored()).toMatchObject({ ...before, displayName: 'New' });
			expect(last().query.updateMask).not.toMatch(
				/creativeId|creativeType|updateTime|reviewStatus/,
			);
		},
	);

	it('takes back the columns of an operation that has its own', async () => {
		const rows = await engine.rows({
			node: 'googleMerchantCenter',
			parameters: {
				resource: 'accountSetting',
				operation: 'updateBusinessInfo',
				accountId: '5001',
				bodyMode: 'json',
				body: JSON.stringify({ accountId: '5001', city: 'Chicago' }),
			},
		});

		expect(rows).toMatchObject([{ city: 'Chicago' }]);
	});

	it("reads a sheet's headings and cells", async () => {
		await engine.rows(
			send({
				row_number: 7,
				'Display Name': 2026,
				entity_status: 'Paused',
				skippable: 'TRUE',
				notes: '',
			}),
		);
		expect(last().body).toEqual({
			displayName: '2026',
			entityStatus: 'ENTITY_STATUS_PAUSED',
			skippable: true,
		});
	});

	it('names an unknown field before any request, or leaves it out if told to', async () => {
		const item = { displayName: 'New', dimensions: { depth: 3 } };
		expect((await engine.failure(send(item))).message).toContain("'dimensions.depth'");
		expect(engine.sandbox.requests).toEqual([]);

		await engine.rows(send(item, { unknownFields: 'omit' }));
		expect(last().body).toEqual({ displayName: 'New' });
	});

	it('keeps every digit of a long number in JSON text', async () => {
		await engine.rows(
			dv360('creative.update', {
				...asJson(),
				body: '{"companionCreativeIds": [9007199254740993]}',
			}),
		);
		expect(last().body).toEqual({ companionCreativeIds: ['9007199254740993'] });
	});

	it.each([
		[
			'nested too deeply',
			`${'{"dimensions":'.repeat(40)}1${'}'.repeat(40)}`,
			/nested more than 32 levels/,
		],
		[
			'too large',
			JSON.stringify({ notes: 'x'.repeat(33 * 1024 * 1024) }),
			/larger than the limit of 32 MB/,
		],
		['not JSON', '{"notes": secret', /^'JSON' is not valid JSON(?!.*secret)/],
		['a list', '[{}]', /not an object/],
	])('is refused unsent when it is %s', async (_, text, message) => {
		const run = {
			...dv360('creative.update', { ...asJson(), body: '={{ $json.text }}' }),
			items: [{ text }],
		};
		expect((await engine.failure(run)).message).toMatch(message);
		expect(engine.sandbox.requests).toEqual([]);
	});
});

it.each([
	['under its name', { password: ['hunter2'] }],
	['inside another value', [{ password: 'hunter2' }]],
])('does not quote a secret that it refuses %s', async (_, fetchSettings) => {
	const { message } = await engine.failure({
		node: 'googleMerchantCenter',
		parameters: {
			resource: 'dataSource',
			operation: 'create',
			accountId: '5001',
			bodyMode: 'json',
			body: JSON.stringify({ fileInput: { fetchSettings } }),
		},
	});
	expect(message).toMatch(/^'fileInput\.fetchSettings.*' has a value that/);
	expect(message).not.toContain('hunter2');
});
