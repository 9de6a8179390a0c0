import { asArray, getAllAt, getPath, isRow, type Row } from '../json';
import { clock } from './clock';

/** Why one attempt failed, reduced to the fields that are stable enough to decide on. */
export interface Failure {
	/** Absent if no reply came. */
	httpStatus?: number;
	/** Most specific first: `metadata.REASON`, ErrorInfo's reason, the legacy reasons, the status. */
	reasons: string[];
	metadata: Record<string, string>;
	/** Google's own words. Shown, never parsed. */
	message?: string;
	/** Where in the request the fault is, and what it is. */
	fields: string[];
	helpUrl?: string;
	retryAfterMs?: number;
	/** The request cannot have reached Google. */
	unsent?: boolean;
}

const NEVER_CONNECTED = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'ENETUNREACH', 'EHOSTUNREACH'];
const NETWORK_CODE = /^(E[A-Z_]+|ERR_[A-Z_]+|UND_ERR_[A-Z_]+|Z_[A-Z_]+)$/;

/** An error and its causes. n8n and the libraries under it each wrap what they catch. */
export function causesOf(error: unknown): Row[] {
	const chain: Row[] = [];
	for (
		let link = error;
		isRow(link) && !chain.includes(link);
		link = link.cause ?? link.errorResponse
	) {
		chain.push(link);
	}
	return chain;
}

function texts(source: unknown, path: string): string[] {
	return getAllAt(source, path).filter((value) => typeof value === 'string');
}

function bodyOf(data: unknown): unknown {
	if (typeof data !== 'string' && !Buffer.isBuffer(data)) return data;
	try {
		return JSON.parse(data.toString());
	} catch {
		// A proxy's or a front end's page says nothing that the status does not.
		return undefined;
	}
}

function retryAfterOf(header: unknown, error: unknown): number | undefined {
	const [delay] = texts(error, 'details.retryDelay');
	const stated = typeof header === 'string' ? header.trim() : '';
	const waits = [
		/^\d+$/.test(stated) ? Number(stated) * 1000 : Date.parse(stated) - clock.now(),
		parseFloat(delay) * 1000,
	].filter(Number.isFinite);
	return waits.length > 0 ? Math.max(0, ...waits) : undefined;
}

function fieldsOf(error: unknown, metadata: Record<string, string>): string[] {
	const faults = [
		...getAllAt(error, 'details.fieldViolations'),
		...getAllAt(error, 'details.errorDetails'),
	];
	return [
		...asArray(metadata.FIELD_LOCATION ?? metadata.field_mask),
		...texts(error, 'errors.location').filter((location) => location !== 'Authorization'),
		...faults.map((fault) =>
			['field', 'description', 'message'].flatMap((key) => texts(fault, key)).join(': '),
		),
	].filter(Boolean);
}

/** Reads Google's error object, which a reply holds under `error` and a long task under the same name. */
export function failureOf(error: unknown, httpStatus?: number, retryAfter?: unknown): Failure {
	const entries = getAllAt(error, 'details.metadata').filter(isRow).flatMap(Object.entries);
	const metadata = Object.fromEntries(entries.map(([key, value]) => [key, String(value)]));
	return {
		httpStatus,
		reasons: [
			...asArray(metadata.REASON),
			...texts(error, 'details.reason'),
			...texts(error, 'errors.reason'),
			...texts(error, 'status'),
			// The token endpoint gives its reason as the error itself.
			...(typeof error === 'string' ? [error] : []),
		],
		metadata,
		message: texts(error, 'message')[0],
		fields: fieldsOf(error, metadata),
		helpUrl: metadata.HELP_CENTER_LINK ?? texts(error, 'details.links.url')[0],
		retryAfterMs: retryAfterOf(retryAfter, error),
	};
}

export function namedFailure(reason: string, extras: Partial<Failure> = {}): Failure {
	return { reasons: [reason], metadata: {}, fields: [], ...extras };
}

/** What n8n's request helper threw, as a failure. Nothing of the request, which holds the token, is kept. */
export function readFailure(thrown: unknown): Failure {
	const causes = causesOf(thrown);
	const response = causes.map((cause) => cause.response).find(isRow);
	const httpStatus = Number(response?.status ?? causes.find((cause) => cause.httpCode)?.httpCode);
	if (httpStatus >= 300) {
		const body = bodyOf(response?.data ?? getPath(thrown, 'context.data'));
		const headers = response?.headers as Row | undefined;
		return failureOf(getPath(body, 'error'), httpStatus, headers?.['retry-after']);
	}
	const codes = causes.flatMap((cause) => [cause.code, cause.httpCode]).map(String);
	const code = codes.find((candidate) => NETWORK_CODE.test(candidate));
	const message = String(causes[0]?.message ?? thrown);
	// n8n's OAuth client marks a failed token refresh with these codes.
	if (code === 'EAUTH') return namedFailure('SIGN_IN_FAILED', { message, unsent: true });
	if (code === 'ESTATUS') return namedFailure('NETWORK_ERROR', { message, unsent: true });
	if (!code && !response) return namedFailure('NOT_SENT', { message, unsent: true });
	return namedFailure('NETWORK_ERROR', {
		metadata: code ? { code } : {},
		unsent: NEVER_CONNECTED.includes(code ?? ''),
	});
}
