import { NodeHelpers } from 'n8n-workflow';
import type { INodeParameters, INodeProperties, INodeType } from 'n8n-workflow';
import type { Row } from '../sandbox';
import { isRow } from '../sandbox/api/schema';

/** Parameters that choose what a node does, so that a misspelt value would test nothing. */
const SELECTORS = ['authentication', 'resource', 'operation', 'event'];

export const versionOf = ({ description }: INodeType) => [description.version].flat().at(-1)!;

/** What n8n keeps of the parameters: those that are shown, with defaults for the others shown. */
function resolve(type: INodeType, given: Row): INodeParameters {
	const { description } = type;
	const node = { typeVersion: versionOf(type) };
	return (
		NodeHelpers.getNodeParameters(description.properties, given, true, false, node, description) ??
		{}
	);
}

/** The property that the editor shows at a path such as `advertiserId` or `filters.campaignId`. */
export function shownProperty(
	type: INodeType,
	parameters: Row,
	path: string,
): INodeProperties | undefined {
	const node = { typeVersion: versionOf(type) };
	let candidates = type.description.properties;
	let values = parameters;
	let property: INodeProperties | undefined;
	for (const name of path.split('.')) {
		property = candidates.find(
			(each) =>
				each.name === name &&
				NodeHelpers.displayParameter(values, each, node, type.description, parameters),
		);
		candidates = property?.type === 'collection' ? (property.options as INodeProperties[]) : [];
		values = values[name] ?? {};
	}
	return property;
}

function withLocators(type: INodeType, resolved: Row, given: Row, prefix = ''): Row {
	const entries = Object.entries(given).map(([name, value]) => {
		const kind = shownProperty(type, resolved, prefix + name)?.type;
		if (kind === 'resourceLocator' && !isRow(value))
			return [name, { __rl: true, mode: 'id', value }];
		const isGroup = kind === 'collection' && isRow(value);
		return [name, isGroup ? withLocators(type, resolved, value, `${prefix}${name}.`) : value];
	});
	return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function droppedPaths(given: unknown, kept: unknown, path: string[] = []): string[] {
	if (given === undefined) return [];
	if (kept === undefined) return [path.join('.')];
	if (typeof given !== 'object' || given === null) return [];
	return Object.entries(given).flatMap(([name, value]) =>
		droppedPaths(value, (kept as Row | null)?.[name], [...path, name]),
	);
}

function checkSelectors(type: INodeType, parameters: Row): void {
	for (const name of SELECTORS) {
		const property = shownProperty(type, parameters, name);
		const values =
			property?.type === 'options' && property.options?.map((option) => (option as Row).value);
		if (values && !values.includes(parameters[name]) && !`${parameters[name]}`.startsWith('=')) {
			throw new Error(
				`${type.description.name} has no ${name} "${parameters[name]}", only: ${values.join(', ')}.`,
			);
		}
	}
}

/** A test's parameters as the editor would save them. One that n8n would silently drop is an error. */
export function savedParameters(type: INodeType, given: Row): INodeParameters {
	const complete = withLocators(type, resolve(type, given), given);
	const resolved = resolve(type, complete);
	checkSelectors(type, resolved);
	const dropped = droppedPaths(complete, resolved);
	if (dropped.length > 0) {
		throw new Error(
			`${type.description.name} does not show ${dropped.join(', ')} with these parameters.`,
		);
	}
	return resolved;
}
