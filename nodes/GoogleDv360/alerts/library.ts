import type { Alert } from '../../shared';
import { DEAL_STATUSES } from '../resources/library/deals';
import { guaranteedOrder } from '../resources/library/guaranteedOrder';
import { user } from '../resources/library/user';

export const libraryAlerts: Alert[] = [
	{
		name: 'userAdded',
		label: 'User Added',
		description: 'Somebody gains access',
		resource: user,
		on: ['added'],
	},
	{
		name: 'userRemoved',
		label: 'User Removed',
		description: 'Somebody loses all access',
		resource: user,
		on: ['removed'],
	},
	{
		name: 'userRoleChanged',
		label: 'User Role Changed',
		description: "A user's role is granted, changed or taken away",
		resource: user,
		on: ['changed'],
		watch: ['roles'],
	},
	{
		name: 'guaranteedOrderAdded',
		label: 'Guaranteed Order Added',
		description: 'A guaranteed order appears for a partner or an advertiser',
		resource: guaranteedOrder,
		on: ['added'],
		// Google hides archived orders by default, so restoring one would look like a new one.
		filters: { entityStatus: DEAL_STATUSES },
	},
];
