import {
	type INode,
	type INodeExecutionData,
	NodeApiError,
	NodeOperationError,
} from 'n8n-workflow';
import { version } from 'n8n-workflow/package.json';

import { Problem } from '../problem';

/** Anything that was thrown, as a problem. Only its words are kept: it may hold a request. */
export function toProblem(error: unknown): Problem {
	if (error instanceof Problem) return error;
	const { message, description } = error as { message?: string; description?: string };
	return new Problem(message ?? String(error), {
		description: description ?? undefined,
		reason: 'NODE_ERROR',
	});
}

/** n8n shows a description as HTML, and Google's message may quote the user's text. */
function asHtml(text: string): string {
	return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\n', '<br>');
}

export function toNodeError(node: INode, error: unknown, itemIndex?: number): Error {
	const { message, description, details } = toProblem(error);
	const options = { message, itemIndex, description: description && asHtml(description) };
	const nodeError = details.httpStatus
		? new NodeApiError(node, { message }, { ...options, httpCode: String(details.httpStatus) })
		: new NodeOperationError(node, message, options);
	// Both constructors replace a message that mentions a system error code.
	nodeError.message = message;
	nodeError.context.details = { ...details };
	return nodeError;
}

const [MAJOR, MINOR] = version.split('.').map(Number);
/** n8n 1.123 takes an item with `details` for a success. 2.40 is the earliest known not to. */
const ROUTES_DETAILS = MAJOR > 2 || (MAJOR === 2 && MINOR >= 40);

/** These keys, and no others, make n8n route an item to the error output. */
export function toErrorItem(error: unknown, itemIndex: number): INodeExecutionData {
	const { message, description, details } = toProblem(error);
	const more = ROUTES_DETAILS ? { details: { ...details } } : { message: description ?? message };
	return { json: { error: message, ...more }, pairedItem: { item: itemIndex } };
}

/** Runs the work of a picker or a trigger, which has no items to blame. */
export async function reportingErrors<T>(node: INode, work: () => Promise<T>): Promise<T> {
	try {
		return await work();
	} catch (error) {
		throw toNodeError(node, error);
	}
}
