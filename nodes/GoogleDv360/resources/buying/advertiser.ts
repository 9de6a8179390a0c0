import { get, getAll, range, resource } from '../../../shared';
import { displayvideo } from '../../api';
import { partner } from './partner';

export const advertiser = resource({
	name: 'Advertiser',
	methods: displayvideo.collection('advertisers'),
	parents: [partner],
	columns: [
		'advertiserId',
		'displayName',
		'entityStatus',
		'partnerId',
		'generalConfig.currencyCode',
		'generalConfig.timeZone',
		'updateTime',
	],
	operations: [
		getAll({ filters: ['advertiserId', 'displayName', 'entityStatus', range('updateTime')] }),
		get(),
	],
});
