import { baseEnvironment, type Environment } from './environment';
import { temporaryFolder } from './folders';
import { installN8n, N8N_VERSION } from './install-n8n';
import { installPackage, type PackageSource } from './install-package';
import { freePort, LOOPBACK } from './ports';
import { N8nProcess } from './process';
import { withProgress } from './progress';

export interface ServerOptions {
	version?: string;
	/** `none` starts a bare n8n, to compare against. */
	source?: PackageSource | 'none';
	env?: Environment;
}

/** A real n8n on a free loopback port, with a home folder of its own that ends with it. */
export class N8nServer implements AsyncDisposable {
	readonly main: N8nProcess;
	readonly workers: N8nProcess[] = [];

	private constructor(
		readonly url: string,
		readonly home: { path: string } & Disposable,
		private readonly entry: string,
		private readonly env: Environment,
	) {
		this.main = new N8nProcess(entry, 'start', env);
	}

	static async start(options: ServerOptions = {}): Promise<N8nServer> {
		const { version = N8N_VERSION, source = 'pack' } = options;
		const entry = await installN8n(version);
		await using onFailure = new AsyncDisposableStack();
		const home = onFailure.use(temporaryFolder('home'));
		if (source !== 'none') {
			await withProgress('Building the package and installing it into n8n', () =>
				installPackage(home.path, source),
			);
		}
		const port = await freePort();
		const env = { ...baseEnvironment(version, home.path, port), ...options.env };
		const server = new N8nServer(`http://${LOOPBACK}:${port}`, home, entry, env);
		await withProgress(`Starting n8n ${version}`, () => server.main.start());
		onFailure.move();
		return server;
	}

	/** The main process's log, then each worker's. */
	get log(): string {
		return [this.main, ...this.workers].map(({ log }) => log).join('\n');
	}

	/** Stops the main process and starts it again with the same port and data. */
	async restart(options: { signal?: NodeJS.Signals; env?: Environment } = {}): Promise<void> {
		await this.main.stop(options.signal);
		await this.main.start(options.env);
	}

	/** For queue mode, whose settings go into the `env` that the server was started with. */
	async addWorker(env?: Environment): Promise<N8nProcess> {
		const worker = new N8nProcess(this.entry, 'worker', this.env);
		this.workers.push(worker);
		await worker.start(env);
		return worker;
	}

	async [Symbol.asyncDispose](): Promise<void> {
		await Promise.all([this.main, ...this.workers].map((each) => each.stop()));
		this.home[Symbol.dispose]();
	}
}
