import type { Row } from '../..';
import { useSandbox } from '../../client';
import { SPREADSHEET_ID, spreadsheetIn } from './access';

const client = useSandbox();
const scopes = ['spreadsheets'];
const VALUES = `sheets/v4/spreadsheets/${SPREADSHEET_ID}/values`;

const sheet = () => spreadsheetIn(client.sandbox).sheet('Sheet1');
const put = (range: string, values: unknown[][], valueInputOption = 'RAW') =>
	client.send('PUT', `${VALUES}/${range}`, {
		scopes,
		query: { valueInputOption },
		body: { values },
	});
const get = async (range: string, query: Row = {}) =>
	(await client.send('GET', `${VALUES}/${range}`, { scopes, query })).body.values;

it.each([
	['=1+2*3', 7, '7'],
	['=SUM(A2:A9)', '#ERROR!', '#ERROR!'],
	['+1-555-0100', -654, '-654'],
	['1234567890123456789', 1234567890123460000, '1.23457E+18'],
	['00123', 123, '123'],
	['true', true, 'TRUE'],
	['2026-01-01', 46023, '2026-01-01'],
	["'=1+1", '=1+1', '=1+1'],
	['8.20 USD', '8.20 USD', '8.20 USD'],
])('%s is text if RAW, and %j if USER_ENTERED', async (text, value, shown) => {
	await put('Sheet1!A1', [[text]]);
	await put('Sheet1!B1', [[text]], 'USER_ENTERED');

	expect(sheet().values()).toEqual([[text, value]]);
	expect(await get('Sheet1')).toEqual([[text, shown]]);
});

it('skips a cell for null, empties it for empty text, and leaves out empty ends', async () => {
	sheet().fill([['a', 'b', 'c', 'd'], [], ['e'], ['f']]);

	await put('Sheet1!1:4', [[null, '', 'x', ''], [], [], ['']]);

	expect(await get('Sheet1!A:Z')).toEqual([['a', '', 'x'], [], ['e']]);
	await client.send('POST', `${VALUES}/Sheet1:clear`, { scopes });
	expect(await get('Sheet1')).toBeUndefined();
});

it('extends the grid for a write that starts inside it', async () => {
	await put('Sheet1!Z1000', [[1, 2], [3]]);
	expect(sheet().grid).toEqual({ rowCount: 1001, columnCount: 27 });
});

it.each([
	['starts below the grid', 'Sheet1!1001:1001', [[1]]],
	['starts beside the grid', 'Sheet1!AA1', [[1]]],
	['overflows its range', 'Sheet1!A1:B1', [[1, 2, 3]]],
	['passes ten million cells', 'Sheet1!A1', [Array(10_001).fill(1)]],
	['has too long a text', 'Sheet1!A1', [['x'.repeat(50_001)]]],
	['has an object for a cell', 'Sheet1!A1', [[{ a: 1 }]]],
	['names no sheet', 'Sheet9!A1', [[1]]],
])('refuses a whole batch with a write that %s', async (_, range, values) => {
	const data = [
		{ range: 'Sheet1!A2', values: [['fine']] },
		{ range, values },
	];

	const { status } = await client.send('POST', `${VALUES}:batchUpdate`, {
		scopes,
		body: { valueInputOption: 'RAW', data },
	});

	expect(status).toBe(400);
	expect(sheet().values()).toEqual([]);
});
