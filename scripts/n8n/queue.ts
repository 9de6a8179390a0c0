import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Daemon } from './daemon';
import type { Environment } from './environment';
import { temporaryFolder } from './folders';
import { freePort, LOOPBACK } from './ports';

const DATABASE_USER = 'n8n';

async function startRedis(resources: AsyncDisposableStack): Promise<Environment> {
	const port = String(await freePort());
	const redis = new Daemon({
		name: 'Redis',
		program: 'redis-server',
		args: ['--bind', LOOPBACK, '--port', port, '--save', ''],
		ready: 'Ready to accept connections',
	});
	await resources.use(redis).start();
	return { QUEUE_BULL_REDIS_HOST: LOOPBACK, QUEUE_BULL_REDIS_PORT: port };
}

/** PostgreSQL refuses to run as root, so root runs it as the user that its package made. */
function postgresOwner(): { uid: number; gid: number } | undefined {
	if (process.getuid?.() !== 0) return undefined;
	const id = (flag: string): number => Number(execFileSync('id', [flag, 'postgres']));
	return { uid: id('-u'), gid: id('-g') };
}

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
function postgresPrograms(): string {
	const root = '/usr/lib/postgresql';
	const [version] = existsSync(root) ? readdirSync(root) : [];
	return version ? join(root, version, 'bin') : '';
}

async function startPostgres(resources: AsyncDisposableStack): Promise<Environment> {
	const programs = postgresPrograms();
	const { path } = resources.use(temporaryFolder('postgres'));
	const owner = postgresOwner();
	if (owner) chownSync(path, owner.uid, owner.gid);
	const options = { ...owner, cwd: path, env: { ...process.env, LC_ALL: 'C', PGDATA: path } };
	const initArgs = ['--auth=trust', '--encoding=UTF8', '--no-sync', `--username=${DATABASE_USER}`];
	execFileSync(join(programs, 'initdb'), initArgs, options);

	const port = String(await freePort());
	const postgres = new Daemon({
		name: 'PostgreSQL',
		program: join(programs, 'postgres'),
		args: ['-h', LOOPBACK, '-p', port, '-k', path],
		ready: 'ready to accept connections',
	});
	await resources.use(postgres).start(options);
	return {
		DB_TYPE: 'postgresdb',
		DB_POSTGRESDB_HOST: LOOPBACK,
		DB_POSTGRESDB_PORT: port,
		DB_POSTGRESDB_USER: DATABASE_USER,
		DB_POSTGRESDB_DATABASE: 'postgres',
	};
}

/** A new Redis and PostgreSQL on loopback, and the `env` that puts an n8n in queue mode on them. */
export async function startQueueServices(): Promise<{ env: Environment } & AsyncDisposable> {
	await using resources = new AsyncDisposableStack();
	const env = {
		EXECUTIONS_MODE: 'queue',
		OFFLOAD_MANUAL_EXECUTIONS_TO_WORKERS: 'true',
		...(await startRedis(resources)),
		...(await startPostgres(resources)),
	};
	const started = resources.move();
	return { env, [Symbol.asyncDispose]: () => started.disposeAsync() };
}
