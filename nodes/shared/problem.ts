export interface ProblemDetails {
	httpStatus: number | null;
	reason: string;
	metadata: Record<string, string>;
	/** Whether running the same item again later is safe and may succeed. */
	retryable: boolean;
}

/** A failure in the user's terms: `message` says what happened and what to do. */
export class Problem extends Error {
	readonly description?: string;

	readonly details: ProblemDetails;

	constructor(
		message: string,
		{ description, ...details }: Partial<ProblemDetails> & { description?: string } = {},
	) {
		super(message);
		this.description = description;
		this.details = {
			httpStatus: null,
			reason: 'INVALID_INPUT',
			metadata: {},
			retryable: false,
			...details,
		};
	}
}

/** Shows a user's value in a message, cut short if it is long. */
export function shown(value: unknown): string {
	const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
	return `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`;
}

/** The error for a value that cannot be used. `advice` continues "…, which". */
export function refusal(label: string, value: unknown, advice: string): Problem {
	return new Problem(`'${label}' is ${shown(value)}, which ${advice}`);
}

export function emptyField(label: string): Problem {
	return new Problem(
		`'${label}' is empty. Fill it in, or check that its expression gives a value for every item.`,
	);
}

/** A mistake in a declaration. It surfaces when the package loads, so any test finds it. */
export class CatalogError extends Error {}
