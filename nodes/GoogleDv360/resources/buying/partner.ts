import { get, getAll, resource } from '../../../shared';
import { displayvideo } from '../../api';

export const partner = resource({
	name: 'Partner',
	methods: displayvideo.collection('partners'),
	columns: [
		'partnerId',
		'displayName',
		'entityStatus',
		'generalConfig.currencyCode',
		'generalConfig.timeZone',
		'updateTime',
	],
	operations: [getAll({ filters: ['entityStatus'] }), get()],
});
