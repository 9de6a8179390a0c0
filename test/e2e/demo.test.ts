import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../scripts/n8n/command';
import { CHECKOUT, OUTPUT } from '../../scripts/n8n/folders';

test('npm run demo exports every creative to a CSV file through one 429, and stops', async () => {
	const file = join(OUTPUT, 'creatives.csv');
	rmSync(file, { force: true });

	const printed = await run('npm', ['run', 'demo'], CHECKOUT);

	const [header, ...rows] = new TextDecoder().decode(readFileSync(file)).trim().split('\n');
	expect(header.split(',')).toEqual(expect.arrayContaining(['creativeId', 'displayName']));
	expect(rows).toHaveLength(450);
	expect(new Set(rows).size).toBe(450);
	expect(printed.match(/page \d: \d+/g)).toEqual([
		'page 1: 200',
		'page 2: 429',
		'page 2: 200',
		'page 3: 200',
	]);
	expect(printed).toContain(rows[0]);
	expect(printed).toContain('sample data from the sandbox');
}, 600_000);
