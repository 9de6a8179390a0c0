/** How a test reaches the cells. It imports only types, so it also serves a sandbox outside Jest. */
import type { Google } from '../..';
import type { Spreadsheet } from './spreadsheet';

/** n8n finds an ID in an address only if it has 25 characters or more. */
export const SPREADSHEET_ID = 'sandbox-spreadsheet-for-examples';

export function spreadsheetsIn(google: Google) {
	return google.collection('sheets/v4/spreadsheets');
}

export function spreadsheetIn(google: Google, id = SPREADSHEET_ID): Spreadsheet {
	return spreadsheetsIn(google).get(id) as Spreadsheet;
}
