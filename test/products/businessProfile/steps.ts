import type { RunOptions } from '../../engine';
import type { Row } from '../../sandbox';

export const NODE = 'googleBusinessProfileManager';

/** The options of a run of `resource.operation`. */
export function step(run: string, parameters: Row = {}, rest: Partial<RunOptions> = {}) {
	const [resource, operation] = run.split('.');
	return { node: NODE, parameters: { resource, operation, ...parameters }, ...rest };
}

export const column = (rows: Row[], name: string) => rows.map((row) => row[name]);

/** IDs as long as Google's, and above those of the sample data. */
export const locationIds = (count: number) =>
	Array.from({ length: count }, (_, index) => String(1800000000000000001n + BigInt(index)));
