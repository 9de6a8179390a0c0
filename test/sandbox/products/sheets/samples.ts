import type { Google } from '../..';
import { SPREADSHEET_ID, spreadsheetsIn } from './access';
import { Spreadsheet } from './spreadsheet';

export function addSamples(google: Google): void {
	const spreadsheet = new Spreadsheet(SPREADSHEET_ID, 'Sandbox spreadsheet');
	spreadsheet.addSheet('Sheet1');
	spreadsheetsIn(google).add(spreadsheet);
}
