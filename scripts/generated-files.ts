import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Writes generated files, or with `check` fails the process if a committed one differs. */
export function writeOrCheck(files: Map<string, string>, check: boolean): void {
	const stale = [...files].filter(
		([path, content]) => !existsSync(path) || readFileSync(path, 'utf8') !== content,
	);
	for (const [path, content] of stale) {
		if (check) {
			console.error(`${path} is out of date.`);
			process.exitCode = 1;
		} else {
			mkdirSync(dirname(path), { recursive: true });
			writeFileSync(path, content);
		}
	}
	console.log(
		`${files.size} generated files, ${stale.length} ${check ? 'out of date' : 'written'}.`,
	);
}
