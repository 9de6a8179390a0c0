import type { Alert } from '../../shared';
import { creative } from '../resources/buying/creative';

const REJECTED = 'APPROVAL_STATUS_REJECTED_NOT_SERVABLE';

export const buyingAlerts: Alert[] = [
	{
		name: 'creativeRejected',
		label: 'Creative Rejected',
		description: "A creative fails Google's review and can no longer serve",
		resource: creative,
		on: ['added'],
		filters: { approvalStatus: [REJECTED] },
	},
];
