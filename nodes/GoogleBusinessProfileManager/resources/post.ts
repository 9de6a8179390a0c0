import {
	type Call,
	create,
	emptyField,
	type FieldSpec,
	get,
	getAll,
	getPath,
	idColumn,
	onRows,
	Problem,
	remove,
	resource,
	type Row,
	update,
} from '../../shared';
import { toEnum } from '../../shared/values/enums';
import { toText } from '../../shared/values/scalars';
import { v4Api } from '../api';
import { toLocalTime } from '../values/calendar';
import { account } from './account';
import { parentId, pickerTitle } from './common';
import { location } from './location';

const TYPES = { STANDARD: 'Update', EVENT: 'Event', OFFER: 'Offer' };
const DATED_TYPES = ['EVENT', 'OFFER'];
const REPEATS = { daily: 'Daily', weekly: 'Weekly', monthly: 'Monthly' };

const summary: FieldSpec = { path: 'summary', label: 'Text', editor: { typeOptions: { rows: 4 } } };

function scheduleField(edge: 'start' | 'end', label: string): FieldSpec {
	return {
		path: 'event.schedule',
		name: edge,
		label,
		kind: 'datetime',
		description: "As the location's own clocks show it",
		parse: (value, _, { timezone }) => {
			const { date, time } = toLocalTime(value, label, timezone, edge);
			return { [`${edge}Date`]: date, [`${edge}Time`]: time };
		},
	};
}

const eventFields: FieldSpec[] = [
	{
		path: 'event.title',
		name: 'title',
		label: 'Title',
		description: 'The name of the event or offer',
	},
	scheduleField('start', 'Start'),
	scheduleField('end', 'End'),
];

const offerFields: FieldSpec[] = [
	{ path: 'offer.couponCode', name: 'couponCode', label: 'Offer: Coupon Code' },
	{ path: 'offer.redeemOnlineUrl', name: 'redeemOnlineUrl', label: 'Offer: Link to Redeem' },
	{ path: 'offer.termsConditions', name: 'termsConditions', label: 'Offer: Terms and Conditions' },
];

const buttonFields: FieldSpec[] = [
	{
		path: 'callToAction.actionType',
		name: 'button',
		label: 'Button',
		values: {
			LEARN_MORE: 'Learn More',
			BOOK: 'Book',
			CALL: 'Call',
			ORDER: 'Order',
			SHOP: 'Shop',
			SIGN_UP: 'Sign Up',
		},
	},
	{
		path: 'callToAction.url',
		name: 'buttonUrl',
		label: 'Button URL',
		description: 'Every button but Call needs one',
	},
];

const commonFields: FieldSpec[] = [
	{
		path: 'media',
		name: 'photoUrl',
		label: 'Photo URL',
		kind: 'string',
		list: false,
		description: 'A public link. Google takes no uploaded file for a post.',
		parse: (value, label) => [{ mediaFormat: 'PHOTO', sourceUrl: toText(value, label).trim() }],
	},
	{
		path: 'scheduledTime',
		label: 'Publish At',
		description: 'Google keeps the post back until then',
	},
	{ path: 'languageCode', placeholder: 'e.g. en' },
];

const repeatFields: FieldSpec[] = [
	{
		path: 'event.recurrenceInfo',
		name: 'repeat',
		label: 'Repeat',
		values: REPEATS,
		description: 'Weekly and monthly posts return on the day on which they start',
		parse: (value, label, { body }) => {
			const repeat = toEnum(value, label, Object.keys(REPEATS));
			const dayOfMonth = getPath(body, 'event.schedule.startDate.day');
			return { [`${repeat}Pattern`]: repeat === 'monthly' ? { dayOfMonth } : {} };
		},
	},
	{ path: 'event.recurrenceInfo.seriesEndTime', name: 'repeatUntil', label: 'Repeat Until' },
];

const forTypes = (parameter: string, types: string[], fields: FieldSpec[]): FieldSpec[] =>
	fields.map((field) => ({ ...field, show: { [parameter]: types } }));

/** A Call button has no URL. Naming the field puts it into an update's mask, which clears an earlier one. */
function clearUrlOfCall({ body }: Call): void {
	const button = body.callToAction as Row | undefined;
	if (button?.actionType !== 'CALL') return;
	if (button.url) {
		throw new Problem("A Call button dials the location's own number. Remove 'Button URL'.");
	}
	button.url = undefined;
}

function completeButton(call: Call): void {
	clearUrlOfCall(call);
	const button = call.body.callToAction as Row | undefined;
	if (!button) return;
	if (button.actionType !== 'CALL' && !button.url) throw emptyField('Button URL');
	button.actionType ??= 'LEARN_MORE';
}

export const post = resource({
	name: 'Post',
	description: 'An update, event or offer on a profile',
	methods: v4Api.collection('accounts.locations.localPosts'),
	parents: [account, location],
	picker: { title: (row) => pickerTitle(getPath(row, 'event.title'), row.summary) },
	columns: [
		idColumn('postId'),
		'topicType',
		'state',
		'summary',
		{ name: 'title', path: 'event.title' },
		{ name: 'startDate', path: 'event.schedule.startDate' },
		{ name: 'endDate', path: 'event.schedule.endDate' },
		'searchUrl',
		'createTime',
		parentId('locationId', 'locations'),
	],
	operations: [
		getAll({ filters: [onRows('topicType', { label: 'Type', values: TYPES }), onRows('state')] }),
		get(),
		create({
			allFields: false,
			required: [
				{ path: 'topicType', label: 'Type', values: TYPES },
				summary,
				...forTypes('topicType', DATED_TYPES, eventFields),
			],
			optional: [
				...commonFields,
				...forTypes('/topicType', ['STANDARD', 'EVENT'], buttonFields),
				...forTypes('/topicType', ['OFFER'], offerFields),
				...forTypes('/topicType', DATED_TYPES, repeatFields),
			],
			prepare: completeButton,
		}),
		update({
			allFields: false,
			optional: [summary, ...eventFields, ...commonFields, ...buttonFields, ...offerFields],
			whole: ['event.recurrenceInfo'],
			prepare: clearUrlOfCall,
		}),
		remove(),
	],
});
