/** n8n's own Google Sheets node against the sandbox, which the example workflows rely on. */
import type { IDataObject, INodeParameters } from 'n8n-workflow';
import { SPREADSHEET_ID, spreadsheetIn } from '../sandbox/products/sheets/access';
import { byId, chain, n8n, node, sandbox } from './shared';

const TYPE = { name: 'n8n-nodes-base.googleSheets', version: 4.7 };
const LONG_ID = '1234567890123456789';
const TITLE = 'Spend & reviews';
const RAW = { cellFormat: 'RAW' };
const AUTO = { mappingMode: 'autoMapInputData', value: {}, matchingColumns: ['id'], schema: [] };
const DEFINED = {
	mappingMode: 'defineBelow',
	value: { id: '={{ $json.id }}', text: '={{ $json.text }}' },
	matchingColumns: ['id'],
	schema: ['id', 'text'].map((id) => ({ id, displayName: id, type: 'string', display: true })),
};
const WHERE = {
	documentId: byId(SPREADSHEET_ID),
	sheetName: { __rl: true, mode: 'name', value: TITLE },
};

async function run(parameters: INodeParameters, input: IDataObject[] = [{}]) {
	const sheets = node(TYPE.name, { ...WHERE, ...parameters }, { typeVersion: TYPE.version });
	const execution = await n8n.run(chain([sheets], { input }));
	expect(execution.error).toBeUndefined();
	return execution.rows();
}

test('its pickers open', async () => {
	const { id, name, type } = await n8n.credential('googleSheetsOAuth2Api');
	const ask = (route: string, path: string, methodName: string) =>
		n8n.rest.call('POST', `/dynamic-node-parameters/${route}`, {
			nodeTypeAndVersion: TYPE,
			currentNodeParameters: { authentication: 'oAuth2', operation: 'append', ...WHERE },
			credentials: { [type]: { id, name } },
			path: `parameters.${path}`,
			methodName,
		});

	expect(await ask('resource-locator-results', 'documentId', 'spreadSheetsSearch')).toMatchObject({
		results: [{ name: 'Sandbox spreadsheet', value: SPREADSHEET_ID }],
	});
	spreadsheetIn(sandbox)
		.addSheet(TITLE)
		.fill([['id', 'text']]);
	expect(await ask('resource-locator-results', 'sheetName', 'sheetsSearch')).toMatchObject({
		results: expect.arrayContaining([expect.objectContaining({ name: TITLE })]),
	});
	expect(await ask('resource-mapper-fields', 'columns', 'getMappingColumns')).toMatchObject({
		fields: [{ id: 'id' }, { id: 'text' }],
	});
});

test('RAW keeps the text that USER_ENTERED works out and rounds', async () => {
	const sheet = spreadsheetIn(sandbox).addSheet(TITLE);
	const input = [{ id: LONG_ID, text: '=1+1' }];

	expect(await run({ operation: 'read' })).toEqual([]);
	await run({ operation: 'append', columns: AUTO, options: RAW }, input);
	await run({ operation: 'append', columns: DEFINED, options: { useAppend: true } }, input);

	const rows = [...input, { id: 1234567890123460000, text: 2 }];
	expect(sheet.records()).toEqual(rows);
	expect(await run({ operation: 'read' })).toMatchObject(rows);
});

test.each([
	['mapped automatically', AUTO, [], 'old'],
	['defined', DEFINED, [['id', 'text']], ''],
])('a second run with columns %s adds no duplicate', async (_, columns, start, afterNull) => {
	const sheet = spreadsheetIn(sandbox).addSheet(TITLE, { rowCount: 2, columnCount: 1 }).fill(start);
	const upsert = (input: IDataObject[]) =>
		run({ operation: 'appendOrUpdate', columns, options: RAW }, input);

	await upsert([LONG_ID, 'b', 'c'].map((id) => ({ id, text: 'old' })));
	await upsert([
		{ id: 'd', text: 'new' },
		{ id: 'b', text: null },
		{ id: LONG_ID, text: 'new' },
	]);

	expect(sheet.records()).toEqual([
		{ id: LONG_ID, text: 'new' },
		{ id: 'b', text: afterNull },
		{ id: 'c', text: 'old' },
		{ id: 'd', text: 'new' },
	]);
});
