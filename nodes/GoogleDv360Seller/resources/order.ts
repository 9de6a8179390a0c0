import {
	action,
	create,
	equals,
	type FieldSpec,
	get,
	getAll,
	idColumn,
	resource,
	update,
} from '../../shared';
import { toNumericId } from '../../shared/values/ids';
import { seller } from '../api';
import { displayName, exchange } from './common';

const CANCELLED = 'CANCELLED';

const details: FieldSpec[] = [
	displayName,
	{ path: 'publisherEmail', placeholder: 'e.g. deals@example.com' },
	{
		path: 'wseatConfig',
		label: 'Buyer Seats',
		description: "For a deal with several seats: the seat configuration, in Google's JSON",
	},
];

export const order = resource({
	name: 'Order',
	description: 'An offer to one buyer, which holds the deals as products',
	methods: seller.collection('exchanges.orders'),
	parents: [exchange],
	id: { numeric: true },
	columns: [
		idColumn('orderId'),
		'displayName',
		'status',
		'partnerId',
		'publisherName',
		'publisherEmail',
		'updateTime',
	],
	operations: [
		getAll({
			filters: [
				equals('displayName', { label: 'Name', description: 'The whole name, exactly' }),
				equals('status', { bare: true }),
				{ path: 'updateTime', name: 'updateTimeAfter', label: 'Updated After', operator: '>' },
			],
		}),
		get(),
		create({
			required: [
				{
					path: 'partnerId',
					label: 'Buyer Partner ID',
					placeholder: 'e.g. 1234567',
					description: "The buyer's partner ID in Display & Video 360. It cannot be changed later.",
					// Google's field is a list, but takes one ID only.
					list: false,
					parse: (value, label) => [toNumericId(value, label)],
				},
				'publisherName',
			],
			optional: details,
			omit: ['status'],
		}),
		update({
			bodyAt: 'order',
			optional: details,
			omit: ['status'],
			// An order that is fed back carries its status, and Google lets a seller set only this one.
			prepare: ({ body }) => {
				if (body.status !== CANCELLED) delete body.status;
			},
		}),
		action('accept', {
			description: 'Accept an Instant Deal that a buyer has proposed',
			notice:
				'Only an Instant Deal that is pending acceptance can be accepted. Buyers accept all other orders.',
		}),
		action('cancel', {
			method: 'patch',
			description: 'Withdraw an order that has not been accepted',
			notice: 'Cancelling is final, and is possible only before the order is accepted.',
			body: { order: { status: CANCELLED }, updateMask: 'status' },
		}),
	],
});
