import { create, equals, get, getAll, has, range, remove, resource, update } from '../../../shared';
import { displayvideo } from '../../api';
import { advertiser } from './advertiser';

export const creative = resource({
	name: 'Creative',
	methods: displayvideo.collection('advertisers.creatives'),
	parents: [advertiser],
	columns: [
		'creativeId',
		'displayName',
		'entityStatus',
		'creativeType',
		'reviewStatus.approvalStatus',
		'updateTime',
	],
	operations: [
		getAll({
			filters: [
				equals('approvalStatus', { rowPath: 'reviewStatus.approvalStatus' }),
				'creativeId',
				'creativeType',
				equals('dimensions', { kind: 'string', list: true, placeholder: 'e.g. 300x250' }),
				'dynamic',
				equals('entityStatus', { single: true }),
				has('lineItemIds', { bare: true }),
				equals('minDuration', { kind: 'duration' }),
				equals('maxDuration', { kind: 'duration' }),
				range('updateTime', { single: true }),
			],
		}),
		get(),
		create({ required: ['displayName', 'entityStatus', 'creativeType', 'hostingSource'] }),
		update(),
		remove({ notice: 'Archive the creative first.' }),
	],
});
