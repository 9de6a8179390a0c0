import { spawn, type ChildProcess } from 'node:child_process';
import type { Environment } from './environment';
import { freePort } from './ports';
import { waitFor } from './wait';

const READY_LINES = {
	start: 'Editor is now accessible via',
	worker: 'n8n worker is now ready',
};
const LOAD_FAILURE = 'Failed to load package';
const START_TIMEOUT_MS = 300_000;
const STOP_TIMEOUT_MS = 40_000;

/** One n8n process, main or worker. It can be started again after it has stopped. */
export class N8nProcess {
	/** All that it has printed, over every start. */
	log = '';
	private child?: ChildProcess;

	constructor(
		private readonly entry: string,
		private readonly command: keyof typeof READY_LINES,
		private readonly env: Environment,
	) {}

	get pid(): number | undefined {
		return this.child?.pid;
	}

	async start(extraEnv: Environment = {}): Promise<void> {
		const env = { ...this.env, N8N_RUNNERS_BROKER_PORT: String(await freePort()), ...extraEnv };
		const child = spawn(process.execPath, [this.entry, this.command], {
			cwd: this.env.N8N_USER_FOLDER,
			env,
			stdio: ['ignore', 'pipe', 'pipe'],
		});
		this.child = child;
		const logStart = this.log.length;
		for (const stream of [child.stdout, child.stderr]) {
			stream.setEncoding('utf8').on('data', (text: string) => (this.log += text));
		}
		const killWithUs = (): boolean => child.kill('SIGKILL');
		// First, so that n8n is gone before its folder is deleted.
		process.prependOnceListener('exit', killWithUs);
		child.once('exit', () => {
			process.off('exit', killWithUs);
			this.child = undefined;
		});

		const isReady = (): boolean => {
			// n8n would carry on without the package, and later only say that a node type is unknown.
			if (this.log.includes(LOAD_FAILURE, logStart)) throw new Error('The package did not load.');
			if (!this.child) throw new Error('n8n stopped while it was starting.');
			return this.log.includes(READY_LINES[this.command], logStart);
		};
		try {
			await waitFor('n8n to start', isReady, START_TIMEOUT_MS);
		} catch (error) {
			await this.stop('SIGKILL');
			throw new Error(`${(error as Error).message} n8n's log:\n${this.log.slice(logStart)}`);
		}
	}

	/** SIGTERM lets n8n finish its executions; SIGKILL stands for a crash. */
	async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
		const { child } = this;
		if (!child) return;
		const exited = new Promise((resolve) => child.once('exit', resolve));
		const force = setTimeout(() => child.kill('SIGKILL'), STOP_TIMEOUT_MS);
		child.kill(signal);
		await exited;
		clearTimeout(force);
	}
}
