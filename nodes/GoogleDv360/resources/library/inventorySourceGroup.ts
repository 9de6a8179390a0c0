import { create, equals, get, getAll, remove, resource, update } from '../../../shared';
import { displayvideo } from '../../api';
import { NAME } from './common';
import { entryOperations } from './entries';
import { inventorySource } from './inventorySource';
import { owner } from './owner';
import { withParts } from './parts';

export const inventorySourceGroup = withParts(
	resource({
		name: 'Inventory Source Group',
		description: 'Deals to target together',
		methods: displayvideo.collection('inventorySourceGroups'),
		parents: [owner],
		columns: ['inventorySourceGroupId', 'displayName'],
		operations: [
			getAll({ filters: [equals('inventorySourceGroupId', { label: 'Group IDs' })], joins: 'OR' }),
			get(),
			create({ required: [NAME] }),
			update({ optional: [NAME] }),
			remove({ notice: 'The group is deleted for good. Its inventory sources are kept.' }),
		],
	}),
	entryOperations({
		noun: 'Source',
		holder: 'inventory source group',
		methods: displayvideo.collection('inventorySourceGroups.assignedInventorySources'),
		bulkName: 'AssignedInventorySources',
		value: inventorySource.id!,
		placeholder: 'e.g. 1234567, 2345678',
		assignmentId: 'assignedInventorySourceId',
		list: {
			columns: [
				'inventorySourceId',
				'assignedInventorySourceId',
				{
					name: 'inventorySourceGroupId',
					value: (_, ids) => ids.inventorySourceGroupId,
					needs: [],
				},
			],
			filters: [equals('assignedInventorySourceId', { label: 'Assigned Inventory Source IDs' })],
		},
	}),
);
