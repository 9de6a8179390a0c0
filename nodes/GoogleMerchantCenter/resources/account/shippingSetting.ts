import { action, type FieldSpec, get, getAll, type OperationSpec, resource } from '../../../shared';
import { accounts } from '../../api/accounts';
import { account } from './account';
import { countries, flagColumn } from './common';
import {
	completeReplacement,
	currentSettings,
	deleteService,
	servicesOf,
	shippingMethods,
	upsertService,
} from './shipping-edits';

const schema = accounts.schema('Service');

const serviceName: FieldSpec = {
	path: 'serviceName',
	kind: 'string',
	placeholder: 'e.g. Standard',
};

const days = (path: string, label: string): FieldSpec => ({ path, label, kind: 'integer' });

/** Google has one method for all changes, which replaces the settings whole. */
const rewriting: Partial<OperationSpec> = {
	method: 'insert',
	uses: [shippingMethods.getShippingSettings],
};

export const shippingSetting = resource({
	name: 'Shipping Setting',
	description: "An account's shipping services, with their rates and delivery times",
	methods: shippingMethods,
	parents: [account],
	id: false,
	schema,
	columns: [
		'serviceName',
		flagColumn('active'),
		'deliveryCountries',
		{ name: 'flatRate', path: 'rateGroups.0.singleValue.flatRate' },
		{ name: 'minHandlingDays', path: 'deliveryTime.minHandlingDays' },
		{ name: 'maxHandlingDays', path: 'deliveryTime.maxHandlingDays' },
		{ name: 'minTransitDays', path: 'deliveryTime.minTransitDays' },
		{ name: 'maxTransitDays', path: 'deliveryTime.maxTransitDays' },
	],
	operations: [
		getAll({
			label: 'Get Many Services',
			action: 'Get many shipping services',
			method: 'getShippingSettings',
			schema,
			async *pages(call) {
				yield servicesOf(await currentSettings(call));
			},
		}),
		get({
			action: 'Get the shipping settings',
			description: 'Get all services and warehouses as one item, which Replace takes back',
			method: 'getShippingSettings',
		}),
		action('replace', {
			...rewriting,
			action: 'Replace the shipping settings',
			notice: 'Services and warehouses that you leave out are deleted.',
			json: true,
			required: [{ path: 'services', description: "A list of services in Google's fields" }],
			optional: [
				{ path: 'warehouses', description: "A list of warehouses in Google's fields" },
				{
					path: 'etag',
					label: 'Version (Etag)',
					description: 'From Get. With it, Google refuses the change if another was made since.',
				},
			],
			complete: completeReplacement,
		}),
		action('upsertService', {
			...rewriting,
			label: 'Create or Update Service',
			action: 'Create or update a shipping service',
			schema,
			required: [serviceName],
			optional: [
				{ path: 'active', kind: 'boolean', default: true, description: 'Whether it is offered' },
				countries('deliveryCountries', { kind: 'string', list: true }),
				{
					path: 'flatRate',
					kind: 'price',
					description: "One price for every order. It replaces all of the service's rates.",
				},
				{ path: 'minimumOrderValue', kind: 'price' },
				days('minHandlingDays', 'Handling Days From'),
				days('maxHandlingDays', 'Handling Days To'),
				days('minTransitDays', 'Transit Days From'),
				days('maxTransitDays', 'Transit Days To'),
			],
			run: upsertService,
		}),
		action('deleteService', {
			...rewriting,
			action: 'Delete a shipping service',
			required: [serviceName],
			run: deleteService,
		}),
	],
});
