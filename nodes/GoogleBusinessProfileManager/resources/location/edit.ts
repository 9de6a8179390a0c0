import { type Call, isBlank, isRow, type Row, setPath } from '../../../shared';
import { readJsonBody } from '../../../shared/request/json-body';
import { informationApi } from '../../api';

/** Google replaces each of these whole: a new primary phone alone would delete the other phones. */
export const REPLACED_WHOLE = [
	'categories',
	'latlng',
	'phoneNumbers',
	'serviceArea',
	'storefrontAddress',
];

export const getLocation = informationApi.method('locations.get');

export async function readLocation(call: Call, fields: string[]): Promise<Row> {
	return await call.google.send(call.to(getLocation, { query: { readMask: fields.join(',') } }));
}

/** A check without saving has an empty reply, so its item shows what was checked. */
export async function saveLocation({ google, request }: Call): Promise<Row> {
	const reply = await google.send(request);
	const { locationId } = request.ids;
	return { ...(locationId && { name: `locations/${locationId}` }), ...request.body, ...reply };
}

/** Fills in what an update does not set of those groups, unless the user wrote the mask. */
export async function keepTheRest(call: Call): Promise<void> {
	const groups = REPLACED_WHOLE.filter((name) => isRow(call.body[name]));
	if (groups.length === 0 || !isBlank(call.parameter('options.updateMask'))) return;
	const merged = readJsonBody(await readLocation(call, groups), informationApi.schema('Location'), {
		timezone: call.timezone,
		unknownFields: 'send',
	});
	for (const [name, value] of Object.entries(call.body)) setPath(merged, [name], value);
	call.request.body = merged;
}
