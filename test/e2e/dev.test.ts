import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readExamples } from '../../scripts/examples';
import { N8nClient, type SavedWorkflow } from '../../scripts/n8n/client';
import { CHECKOUT } from '../../scripts/n8n/folders';
import { Rest } from '../../scripts/n8n/rest';
import { waitFor } from '../../scripts/n8n/wait';
import { n8n as manifest } from '../../package.json';

const INSTRUCTIONS = /Open +(\S+)\/workflow\/(\S+)\s+Email +(\S+)\s+Password +(\S+)/;

test('npm run dev prints a login to an n8n that is ready to use, until Ctrl+C', async () => {
	// A process group of its own, as in a terminal, where Ctrl+C reaches the whole group.
	const dev = spawn('npm', ['run', 'dev'], { cwd: CHECKOUT, detached: true });
	const closed = once(dev, 'close');
	let printed = '';
	for (const stream of [dev.stdout, dev.stderr]) stream.on('data', (text) => (printed += text));
	const instructions = () => {
		if (dev.exitCode !== null) throw new Error(printed);
		return INSTRUCTIONS.exec(printed);
	};

	let rest: Rest;
	try {
		const [, url, demoId, email, password] = await waitFor('a login', instructions, 500_000);
		rest = new Rest(url);
		await rest.logIn(email, password);

		// One more credential for Google Sheets, and one more workflow for the demo.
		expect(await rest.call('GET', '/credentials')).toHaveLength(manifest.credentials.length + 1);
		expect(await rest.call('GET', '/workflows')).toHaveLength(readExamples().size + 1);
		const demo = await rest.call<SavedWorkflow>('GET', `/workflows/${demoId}`);
		const execution = await new N8nClient(rest).run(demo);
		expect(execution.rows('Get all creatives')).toHaveLength(450);
	} finally {
		if (dev.exitCode === null) process.kill(-dev.pid!, 'SIGINT');
		await closed;
	}
	await expect(rest.fetch('GET', '/healthz')).rejects.toThrow('fetch failed');
}, 600_000);
