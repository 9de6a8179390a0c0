import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { waitFor } from './wait';

const START_TIMEOUT_MS = 300_000;
const STOP_TIMEOUT_MS = 40_000;

export interface DaemonSpec {
	name: string;
	program: string;
	args: string[];
	/** What it prints once it can be used. */
	ready: string;
	/** What it prints when it runs on but is of no use. */
	failed?: string;
}

/** A server that never outlives this process. It can be started again after it has stopped. */
export class Daemon implements AsyncDisposable {
	/** All that it has printed, over every start. */
	log = '';
	private child?: ChildProcess;

	constructor(private readonly spec: DaemonSpec) {}

	get pid(): number | undefined {
		return this.child?.pid;
	}

	async start(options: SpawnOptions = {}): Promise<void> {
		const { name, ready, failed } = this.spec;
		const logStart = this.log.length;
		this.spawn(options);
		const isReady = (): boolean => {
			if (!this.child || (failed && this.log.includes(failed, logStart))) {
				throw new Error(`${name} did not start properly.`);
			}
			return this.log.includes(ready, logStart);
		};
		try {
			await waitFor(`${name} to start`, isReady, START_TIMEOUT_MS);
		} catch (error) {
			await this.stop('SIGKILL');
			throw new Error(`${(error as Error).message} Its log:\n${this.log.slice(logStart)}`);
		}
	}

	/** SIGTERM lets it finish its work; SIGKILL stands for a crash. */
	async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
		const { child } = this;
		if (!child) return;
		const exited = new Promise((resolve) => child.once('exit', resolve));
		const force = setTimeout(() => child.kill('SIGKILL'), STOP_TIMEOUT_MS);
		child.kill(signal);
		await exited;
		clearTimeout(force);
	}

	[Symbol.asyncDispose](): Promise<void> {
		return this.stop();
	}

	private spawn(options: SpawnOptions): void {
		const child = spawn(this.spec.program, this.spec.args, {
			...options,
			stdio: ['ignore', 'pipe', 'pipe'],
		});
		this.child = child;
		for (const stream of [child.stdout, child.stderr]) {
			stream.setEncoding('utf8').on('data', (text: string) => (this.log += text));
		}
		const kill = (): boolean => child.kill('SIGKILL');
		const forget = (): void => {
			process.off('exit', kill);
			this.child = undefined;
		};
		// First, so that the server is gone before its folder is deleted.
		process.prependOnceListener('exit', kill);
		child.once('exit', forget);
		child.once('error', (error) => {
			this.log += `${error.message}\n`;
			forget();
		});
	}
}
