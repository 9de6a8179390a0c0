import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PublicName } from './names';

export const SNAPSHOT_FOLDER = join(__dirname, '../../test/compatibility/names');

/** A line of a snapshot: the forms on which a subject has just these facts. */
type Line = [subject: string, forms: string[], facts: string[]];

export function snapshotPath(owner: string): string {
	return join(SNAPSHOT_FOLDER, `${owner}.jsonl`);
}

export function readSnapshot(owner: string): PublicName[] {
	if (!existsSync(snapshotPath(owner))) return [];
	return readFileSync(snapshotPath(owner), 'utf8')
		.trim()
		.split('\n')
		.map((line) => JSON.parse(line) as Line)
		.flatMap(([subject, forms, facts]) =>
			forms.flatMap((form) => facts.map((fact): PublicName => [form, subject, fact])),
		);
}

function grouped(pairs: Array<[key: unknown, value: string]>): Array<[string[], string[]]> {
	const groups = new Map<string, Set<string>>();
	for (const [key, value] of pairs) {
		const text = JSON.stringify(key);
		groups.set(text, (groups.get(text) ?? new Set<string>()).add(value));
	}
	return [...groups].map(([key, values]) => [JSON.parse(key) as string[], [...values].sort()]);
}

export function snapshotText(names: PublicName[]): string {
	const facts = grouped(names.map(([form, subject, fact]) => [[form, subject], fact]));
	const forms = grouped(facts.map(([[form, subject], all]) => [[subject, ...all], form]));
	const lines = forms.map(([[subject, ...all], where]) =>
		JSON.stringify([subject, where, all] satisfies Line),
	);
	return `${lines.sort().join('\n')}\n`;
}
