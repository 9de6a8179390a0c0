export type Row = Record<string, unknown>;

export function isRow(value: unknown): value is Row {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An empty cell, however it arrives. */
export function isBlank(value: unknown): boolean {
	return value === undefined || value === null || (typeof value === 'string' && !value.trim());
}

export function asArray<T>(value: T | T[] | undefined | null): T[] {
	if (value === undefined || value === null) return [];
	return Array.isArray(value) ? value : [value];
}

/** Reads a dotted path. A number picks one element of a list: `assets.0.role`. */
export function getPath(source: unknown, path: string | string[]): unknown {
	let value = source;
	for (const key of typeof path === 'string' ? path.split('.') : path) {
		if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
		value = (value as Row)[key];
	}
	return value;
}

/** Reads every value at a dotted path, going through the lists on the way. */
export function getAllAt(source: unknown, path: string): unknown[] {
	return path
		.split('.')
		.reduce<unknown[]>(
			(values, key) => values.flatMap((value) => asArray(getPath(value, [key]))),
			[source],
		);
}

/** Writes a dotted path. An object is merged into the one that is there. */
export function setPath(target: Row, path: string | string[], value: unknown): void {
	const [key, ...rest] = typeof path === 'string' ? path.split('.') : path;
	if (key === '__proto__') return;
	const present = Object.hasOwn(target, key) ? target[key] : undefined;
	if (rest.length > 0) {
		const child =
			typeof present === 'object' && present ? present : /^\d+$/.test(rest[0]) ? [] : {};
		target[key] = child;
		setPath(child as Row, rest, value);
	} else if (isRow(present) && isRow(value)) {
		for (const [name, inner] of Object.entries(value)) setPath(present, [name], inner);
	} else {
		target[key] = value;
	}
}

export function unique<T>(values: T[]): T[] {
	return [...new Set(values)];
}

/** Computes a value at its first use, which keeps it out of n8n's start. */
export function lazy<T>(compute: () => T): () => T {
	let cached: { value: T } | undefined;
	return () => (cached ??= { value: compute() }).value;
}

/** The texts that lie, at any depth, under a field with one of these names. */
export function secretsIn(value: unknown, names: string[], isSecret = false): string[] {
	if (typeof value === 'string') return isSecret && value ? [value] : [];
	if (Array.isArray(value)) return value.flatMap((entry) => secretsIn(entry, names, isSecret));
	return Object.entries(isRow(value) ? value : {}).flatMap(([name, inner]) =>
		secretsIn(inner, names, isSecret || names.includes(name)),
	);
}
