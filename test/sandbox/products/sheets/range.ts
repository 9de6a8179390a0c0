import { errors } from '../..';

/** Counted from 0, and without the ends themselves. An open end is `Infinity`. */
export interface Area {
	row: number;
	column: number;
	endRow: number;
	endColumn: number;
}

export const WHOLE_SHEET: Area = { row: 0, column: 0, endRow: Infinity, endColumn: Infinity };

const RANGE = /^(?:'((?:[^']|'')+)'|([^!]+))(?:!([A-Z]*)([1-9]\d*)?(?:(:)([A-Z]*)([1-9]\d*)?)?)?$/i;

const columnNumber = (letters: string) =>
	[...letters.toUpperCase()].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

/** Reads A1 notation that starts with the sheet's title. */
export function parseRange(range: string): { title: string; area: Area; isOneCell: boolean } {
	const parts = RANGE.exec(range);
	if (!parts) throw errors.invalid(`"${range}" is not a range.`);
	const [, quoted, bare, column = '', row, colon, endColumn = column, stated] = parts;
	return {
		title: quoted?.replaceAll("''", "'") ?? bare,
		area: {
			row: Number(row ?? 1) - 1,
			column: columnNumber(column || 'A') - 1,
			endRow: Number((colon ? stated : row) ?? Infinity),
			endColumn: columnNumber(endColumn) || Infinity,
		},
		isOneCell: Boolean(column && row && !colon),
	};
}
