import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Workflow } from './n8n';
import { CHECKOUT } from './n8n/folders';

/** The importable workflows under examples/, by file name. */
export function readExamples(): Map<string, Workflow> {
	const folder = join(CHECKOUT, 'examples');
	const files = existsSync(folder) ? readdirSync(folder) : [];
	return new Map(
		files
			.filter((file) => file.endsWith('.json'))
			.map((file) => [file, JSON.parse(readFileSync(join(folder, file), 'utf8')) as Workflow]),
	);
}
