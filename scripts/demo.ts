/** Usage: npm run demo. Exports DV360 creatives to a CSV file, in a real n8n against the sandbox. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { errors, type Exchange } from '../test/sandbox';
import { demoWorkflow, EXPORT_NODE } from './demo-workflow';
import { main } from './main';
import { SandboxedN8n } from './n8n';
import { OUTPUT } from './n8n/folders';
import { withProgress } from './n8n/progress';

const CSV_FILE = join(OUTPUT, 'creatives.csv');
const ROWS_SHOWN = 5;

function printRequests(requests: Exchange[]): void {
	console.log('\nRequests that the sandbox answered:');
	let page = 1;
	for (const { method, path, status } of requests) {
		const outcome = status === 429 ? '429 Too Many Requests (injected)' : status;
		console.log(`  ${method} ${path}, page ${page}: ${outcome}`);
		if (status === 200) page++;
	}
}

main(async () => {
	console.log(
		'This demo runs the package in a real n8n. The data is sample data from the sandbox, a local\n' +
			'stand-in for Google: no Google account is needed, and nothing is sent to Google.\n',
	);
	await using n8n = await SandboxedN8n.start();
	n8n.sandbox.inject(errors.rateLimit({ retryAfter: 1 }), { method: 'creatives.list', page: 2 });

	const execution = await withProgress("Exporting one advertiser's creatives", () =>
		n8n.run(demoWorkflow()),
	);
	const count = execution.items(EXPORT_NODE).length;
	const csv = await n8n.file(execution.items()[0]);
	mkdirSync(OUTPUT, { recursive: true });
	writeFileSync(CSV_FILE, csv);

	printRequests(n8n.sandbox.requests);
	console.log(`\nWrote ${count} of the sandbox's creatives to ${relative('.', CSV_FILE)}:\n`);
	// Decoding drops the byte order mark, which is there for Excel.
	const lines = new TextDecoder().decode(csv).split('\n');
	for (const line of lines.slice(0, 1 + ROWS_SHOWN)) console.log(`  ${line}`);
	console.log('\nTo open the same workflow in the editor: npm run dev');
});
