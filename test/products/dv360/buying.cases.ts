import type { CaseFile } from '../../differential/cases';

const advertiserId = '1001';

export default {
	node: 'googleDv360',
	cases: [
		{
			run: 'creative.getAll',
			parameters: {
				advertiserId,
				returnAll: true,
				filters: { creativeType: ['CREATIVE_TYPE_VIDEO'] },
			},
			google: {
				'advertisers.creatives.list': {
					advertiserId,
					pageSize: 200,
					filter: 'creativeType="CREATIVE_TYPE_VIDEO"',
				},
			},
		},
		{
			run: 'lineItem.update',
			parameters: { advertiserId, lineItemId: '4001', updateFields: { entityStatus: 'paused' } },
			google: {
				'advertisers.lineItems.patch': {
					advertiserId,
					lineItemId: '4001',
					updateMask: 'entityStatus',
					requestBody: { entityStatus: 'ENTITY_STATUS_PAUSED' },
				},
			},
		},
	],
} satisfies CaseFile;
