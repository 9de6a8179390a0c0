import { type Call, type FieldSpec, getPath, Problem, type Row, setPath } from '../../../../shared';
import { lastSegment, toNumericId } from '../../../../shared/values/ids';
import { toList } from '../../../../shared/values/scalars';
import { countries, country, FEED_LABEL, LANGUAGE } from '../codes';

/** By what precedes `DataSource` in the name of the field that holds such a source's settings. */
export const TYPES = {
	primaryProduct: 'Products',
	supplementalProduct: 'Supplemental Product Data',
	promotion: 'Promotions',
	localInventory: 'Local Inventory',
	regionalInventory: 'Regional Inventory',
	productReview: 'Product Reviews',
	merchantReview: 'Store Reviews',
};

export function typeOf(source: Row): string | undefined {
	return Object.keys(TYPES).find((type) => `${type}DataSource` in source);
}

const forTypes = (field: FieldSpec, ...type: string[]): FieldSpec => ({
	...field,
	hold: true,
	show: { bodyMode: ['fields'], type },
});
const PRODUCTS = ['primaryProduct', 'supplementalProduct'];
const INVENTORIES = ['localInventory', 'regionalInventory'];
const ANY = {
	mayBeEmpty: true,
	editor: { hint: 'Leave empty for an API source that takes any' },
};

export const TYPE_FIELDS: FieldSpec[] = [
	{ path: 'type', values: TYPES, show: { bodyMode: ['fields'] } },
	forTypes({ ...LANGUAGE, ...ANY }, ...PRODUCTS),
	forTypes({ ...FEED_LABEL, ...ANY }, ...PRODUCTS),
	forTypes(LANGUAGE, 'promotion', ...INVENTORIES),
	forTypes(FEED_LABEL, ...INVENTORIES),
	forTypes(country('targetCountry'), 'promotion'),
];

const PRIMARY = 'primaryProductDataSource';
const FETCH = 'fileInput.fetchSettings';

const schedule = (name: string, field: Partial<FieldSpec>): FieldSpec => ({
	path: `${FETCH}.${name}`,
	name,
	...field,
});

/** The source's own data comes last, so that a supplemental source's values win. */
function defaultRule(value: unknown, label: string, { request }: Call): Row[] {
	const supplemental = toList(value).map((id) => ({
		supplementalDataSourceName: `accounts/${request.ids.accountId}/dataSources/${toNumericId(lastSegment(id), label)}`,
	}));
	return [...supplemental, { self: true }];
}

export const SETTINGS: FieldSpec[] = [
	{
		...countries(`${PRIMARY}.countries`),
		description: 'For a source of products: where they may be shown',
	},
	{
		path: `${PRIMARY}.destinations`,
		name: 'destinations',
		label: 'Destinations',
		description: "For a source of products. Without any, the account's destinations apply.",
		rows: ['destination', 'state'],
	},
	{
		path: `${PRIMARY}.defaultRule.takeFromDataSources`,
		name: 'supplementalDataSourceIds',
		label: 'Supplemental Data Source IDs',
		kind: 'string',
		description:
			'For a source of products: all the supplemental sources whose values replace its own, the strongest first',
		parse: defaultRule,
	},
	{
		path: 'fileInput.fileName',
		name: 'fileName',
		label: 'File Name',
		description:
			"For a file that you upload yourself. A source with neither this nor 'Fetch URL' is an API source.",
	},
	schedule('fetchUri', {
		label: 'Fetch URL',
		placeholder: 'e.g. https://example.com/feed.csv',
		description: 'Where Google fetches the file, by HTTP, HTTPS or SFTP',
	}),
	schedule('enabled', {
		name: 'fetchEnabled',
		label: 'Fetch Enabled',
		default: true,
		description: 'Whether Google fetches the file on its schedule',
	}),
	schedule('frequency', { label: 'Fetch Frequency' }),
	schedule('dayOfWeek', { label: 'Fetch Day of Week' }),
	schedule('dayOfMonth', { label: 'Fetch Day of Month', placeholder: 'e.g. 15' }),
	schedule('timeOfDay', { label: 'Fetch Hour', placeholder: 'e.g. 03:00' }),
	schedule('timeZone', { label: 'Fetch Time Zone', placeholder: 'e.g. America/New_York' }),
	schedule('username', { label: 'Fetch User Name' }),
	schedule('password', { label: 'Fetch Password', editor: { typeOptions: { password: true } } }),
];

function impliedFrequency({ dayOfWeek, dayOfMonth }: Row): string {
	if (dayOfMonth) return 'FREQUENCY_MONTHLY';
	return dayOfWeek ? 'FREQUENCY_WEEKLY' : 'FREQUENCY_DAILY';
}

/** Puts the form's settings under the field that tells Google the source's type. */
export function applyType({ body, values: { type, ...settings } }: Call): void {
	if (!type) return;
	const key = `${String(type)}DataSource`;
	if (key !== PRIMARY && body[PRIMARY]) {
		throw new Problem(
			"Countries, destinations and supplemental sources are only for the type 'Products'. Remove them.",
		);
	}
	setPath(body, [key], settings);
	const fetch = getPath(body, FETCH) as Row | undefined;
	if (fetch) {
		fetch.enabled ??= true;
		fetch.frequency ??= impliedFrequency(fetch);
	}
}
