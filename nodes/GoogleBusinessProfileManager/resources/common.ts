import {
	type ColumnSpec,
	getAllAt,
	getPath,
	type Id,
	id,
	type Resource,
	type Row,
} from '../../shared';
import { humanize } from '../../shared/editor/labels';
import { segmentAfter } from '../../shared/values/ids';

export const regionCode = id({
	name: 'regionCode',
	label: 'Country Code',
	placeholder: 'e.g. US',
	default: 'US',
	normalize: (text) => text.toUpperCase(),
});

export const languageCode = id({
	name: 'languageCode',
	description: 'The language of the names that Google returns',
	placeholder: 'e.g. en',
	default: 'en',
});

/** A resource's ID for a field in which Google wants its whole name. */
export function nameIn(field: string, { id: own }: Pick<Resource, 'id'>): Id {
	return { ...own!, fills: [field], format: { [field]: `${own!.collection}/{id}` } };
}

/** An ID of the request, for rows that do not carry it. */
export function requestedId(name: string): ColumnSpec {
	return { name, needs: [], value: (_, ids) => ids[name] };
}

/** An ID from the middle of a row's name. */
export function parentId(name: string, collection: string): ColumnSpec {
	return { name, needs: ['name'], value: (row) => segmentAfter(String(row.name), collection) };
}

/** Google leaves out a switch that is off. */
export function switchColumn(name: string, path = name): ColumnSpec {
	return { name, needs: [path], value: (row) => getPath(row, path) === true };
}

export function addressLine(row: Row, path: string): string {
	return ['addressLines', 'locality', 'administrativeArea', 'postalCode']
		.flatMap((part) => getAllAt(row, `${path}.${part}`))
		.join(', ');
}

export function addressColumn(path: string): ColumnSpec {
	return { name: 'address', needs: [path], value: (row) => addressLine(row, path) || null };
}

/** One of Google's enum values, in words. */
export const inWords = (value: unknown): string => humanize(String(value ?? ''));

export const dayCreated = (row: Row): string => String(row.createTime ?? '').slice(0, 10);

const LONGEST_EXCERPT = 60;

/** The parts that a row has, short enough for a picker. */
export function pickerTitle(...parts: unknown[]): string {
	return parts
		.filter(Boolean)
		.map((part) => [...String(part).replace(/\s+/g, ' ')])
		.map(
			(letters) =>
				letters.slice(0, LONGEST_EXCERPT).join('') + (letters.length > LONGEST_EXCERPT ? '…' : ''),
		)
		.join(' · ');
}
