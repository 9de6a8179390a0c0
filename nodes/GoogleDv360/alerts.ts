import type { Alert } from '../shared';
import { creative } from './resources/creative';

const REJECTED = 'APPROVAL_STATUS_REJECTED_NOT_SERVABLE';

export const alerts: Alert[] = [
	{
		name: 'creativeRejected',
		label: 'Creative Rejected',
		description: "A creative fails Google's review and can no longer serve",
		resource: creative,
		on: ['added'],
		filters: { approvalStatus: [REJECTED] },
	},
];
