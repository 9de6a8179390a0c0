import { mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { name } from '../../package.json';

export const PACKAGE_NAME = name;
export const CHECKOUT = resolve(__dirname, '../..');
export const OUTPUT = join(CHECKOUT, 'output');
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), PACKAGE_NAME);

/** A new folder outside the checkout. It is deleted when disposed of, or when this process exits. */
export function temporaryFolder(purpose: string): { path: string } & Disposable {
	const path = mkdtempSync(join(tmpdir(), `n8n-${purpose}-`));
	const remove = (): void => {
		process.off('exit', remove);
		rmSync(path, { recursive: true, force: true, maxRetries: 3 });
	};
	process.once('exit', remove);
	return { path, [Symbol.dispose]: remove };
}
