import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';

import { isRow } from '../json';
import { LIMITS, MEGABYTE } from '../limits';
import type { Cell } from '../output/cells';
import { Problem } from '../problem';

/** The remembered cells of one list's rows, by key. */
export type ListState = Map<string, Cell[]>;

export interface Snapshot {
	/** A digest of the settings under which it was taken. */
	settings: string;
	/** When the first poll under these settings began. */
	since: string;
	columns: string[];
	/** One list, under `''`, or one for each value of a spread. */
	lists: Map<string, ListState>;
}

const VERSION = 1;

/** As n8n stores it. `lists` is base64 of gzip of JSON: `[[list, [[key, cells], …]], …]`. */
export interface StoredSnapshot extends Omit<Snapshot, 'lists'> {
	version: number;
	lists: string;
}

export function tooMuchToWatch(): Problem {
	return new Problem(
		`The list is too large to watch: the limit is ${LIMITS.watchedRows.toLocaleString('en-US')} rows, and ${LIMITS.snapshotBytes / MEGABYTE} MB of remembered values. Add a filter, or watch fewer fields.`,
		{ reason: 'TOO_LARGE' },
	);
}

export async function encodeSnapshot({ lists, ...rest }: Snapshot): Promise<StoredSnapshot> {
	if ([...lists.values()].reduce((sum, { size }) => sum + size, 0) > LIMITS.watchedRows)
		throw tooMuchToWatch();
	// Sorted, so that the same rows in another order are stored as the same text.
	const sorted = <T>(map: Map<string, T>): Array<[string, T]> =>
		[...map].sort(([a], [b]) => (a < b ? -1 : 1));
	const json = JSON.stringify(sorted(lists).map(([name, rows]) => [name, sorted(rows)]));
	const packed = (await promisify(gzip)(json)).toString('base64');
	if (packed.length > LIMITS.snapshotBytes) throw tooMuchToWatch();
	return { version: VERSION, ...rest, lists: packed };
}

/** The stored snapshot, if there is one that was taken under these settings. */
export async function decodeSnapshot(
	stored: unknown,
	settings: string,
): Promise<Snapshot | undefined> {
	if (!isRow(stored) || stored.settings !== settings) return undefined;
	const { version, since, columns, lists } = stored as unknown as StoredSnapshot;
	if (version !== VERSION) {
		throw new Problem(
			'This trigger last ran under a newer release of the package. Update the package, or replace the node with a new one to start afresh.',
			{ reason: 'UNKNOWN_SNAPSHOT_VERSION' },
		);
	}
	const json = (await promisify(gunzip)(Buffer.from(lists, 'base64'))).toString();
	const entries = JSON.parse(json) as Array<[string, Array<[string, Cell[]]>]>;
	return {
		settings,
		since,
		columns: [...columns],
		lists: new Map(entries.map(([name, rows]) => [name, new Map(rows)])),
	};
}
