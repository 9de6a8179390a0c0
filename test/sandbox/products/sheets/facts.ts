/** The parts of the Sheets and Drive APIs that n8n's Google Sheets node uses. */
import type { ApiFacts, FieldFacts, MethodFacts } from '../../../../nodes/shared/facts/types';

const text: FieldFacts = { kind: 'string' };
const integer: FieldFacts = { kind: 'integer' };
const boolean: FieldFacts = { kind: 'boolean' };
const any: FieldFacts = { kind: 'any' };
const one = (ref: string): FieldFacts => ({ kind: 'object', ref });
const many = (ref: string): FieldFacts => ({ ...one(ref), list: true });
const oneOf = (ref: string): FieldFacts => ({ kind: 'enum', ref });

const valueInputOption = { ...oneOf('ValueInputOption'), required: true };
const write = { query: { valueInputOption }, request: 'ValueRange', response: 'Written' };

function method(name: string, verb: MethodFacts['verb'], tail: string, rest: Partial<MethodFacts>) {
	const path = `v4/spreadsheets/{spreadsheetId}${tail}`;
	const scopes = ['spreadsheets', 'drive', 'drive.file'];
	return { [name]: { id: `sheets.spreadsheets.${name}`, verb, path, scopes, ...rest } };
}

export const sheetsFacts: ApiFacts = {
	id: 'sheets.v4',
	revision: '',
	rootUrl: 'https://sheets.googleapis.com/',
	methods: {
		...method('get', 'GET', '', { response: 'Spreadsheet' }),
		...method('batchUpdate', 'POST', ':batchUpdate', { request: 'Changes', response: 'Changed' }),
		// A range holds a colon, which only a placeholder that spans segments takes.
		...method('values.get', 'GET', '/values/{+range}', {
			query: {
				valueRenderOption: oneOf('ValueRenderOption'),
				dateTimeRenderOption: oneOf('DateTimeRenderOption'),
			},
			response: 'ValueRange',
		}),
		...method('values.update', 'PUT', '/values/{+range}', write),
		...method('values.append', 'POST', '/values/{+range}:append', write),
		...method('values.clear', 'POST', '/values/{+range}:clear', {
			request: 'Clear',
			response: 'Written',
		}),
		...method('values.batchUpdate', 'POST', '/values:batchUpdate', {
			request: 'ValueRanges',
			response: 'Written',
		}),
	},
	schemas: {
		Spreadsheet: { spreadsheetId: text, properties: any, sheets: many('Sheet') },
		Sheet: { properties: any },
		Changes: { requests: many('Change') },
		Change: { addSheet: one('Sheet'), appendDimension: one('AppendDimension') },
		// n8n sends a sheet's ID as text, and Google takes a number either way.
		AppendDimension: { sheetId: any, dimension: oneOf('Dimension'), length: integer },
		Changed: { spreadsheetId: text, replies: any },
		ValueRange: { range: text, majorDimension: oneOf('Rows'), values: { ...any, list: true } },
		ValueRanges: { valueInputOption, data: many('ValueRange') },
		Clear: { spreadsheetId: text, range: text },
		Written: { spreadsheetId: text },
	},
	enums: {
		DateTimeRenderOption: ['SERIAL_NUMBER', 'FORMATTED_STRING'],
		Dimension: ['ROWS', 'COLUMNS'],
		Rows: ['ROWS'],
		ValueInputOption: ['RAW', 'USER_ENTERED'],
		ValueRenderOption: ['FORMATTED_VALUE', 'UNFORMATTED_VALUE', 'FORMULA'],
	},
};

export const driveFacts: ApiFacts = {
	id: 'drive.v3',
	revision: '',
	rootUrl: 'https://www.googleapis.com/',
	methods: {
		'files.list': {
			id: 'drive.files.list',
			verb: 'GET',
			path: 'drive/v3/files',
			query: {
				q: text,
				orderBy: text,
				pageToken: text,
				includeItemsFromAllDrives: boolean,
				supportsAllDrives: boolean,
			},
			response: 'FileList',
			scopes: ['drive', 'drive.file', 'drive.metadata'],
		},
	},
	schemas: {
		FileList: { files: many('File'), nextPageToken: text },
		File: { id: text, name: text, webViewLink: text },
	},
	enums: {},
};
