import { execFile } from 'node:child_process';
import { delimiter, dirname } from 'node:path';
import { promisify } from 'node:util';

/** PATH with this Node first, so that npm, node-gyp and n8n's own children all run on it. */
export const PATH = [dirname(process.execPath), process.env.PATH].join(delimiter);

/** Runs a program quietly and gives its standard output. A failure shows all that it printed. */
export async function run(
	program: string,
	args: string[],
	cwd: string,
	env: NodeJS.ProcessEnv = {},
): Promise<string> {
	try {
		const options = { cwd, env: { ...process.env, PATH, ...env }, maxBuffer: Infinity };
		return (await promisify(execFile)(program, args, options)).stdout;
	} catch (error) {
		const { message, stdout = '' } = error as Error & { stdout?: string };
		throw new Error(`${message}\n${stdout}`.trim());
	}
}

export function npm(args: string[], cwd: string, env?: NodeJS.ProcessEnv): Promise<string> {
	return run('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], cwd, env);
}
