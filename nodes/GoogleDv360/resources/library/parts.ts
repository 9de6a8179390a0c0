import type { Call, OperationSpec, Resource } from '../../../shared';
import { forOption } from '../../../shared/catalog/id';
import { isRead } from '../../../shared/facts/methods';
import { pathOf } from '../../../shared/request/api-request';

/**
 * Gives a resource the operations on what it holds, such as a channel's sites. They ask for the
 * resource's ID, and their writes take turns with all others to the same resource.
 */
export function withParts(whole: Resource, operations: OperationSpec[]): Resource {
	const entities = (call: Call): string[] =>
		isRead(call.request.method)
			? []
			: [pathOf(call.to(forOption(whole.methods, call.variant.option)!.get))];
	const parts = operations.map((spec) => ({
		parents: [...whole.parents, whole],
		entities,
		...spec,
	}));
	return { ...whole, operations: [...whole.operations, ...parts] };
}
