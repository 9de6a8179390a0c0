import { errors } from '../../..';
import type { Google } from '../../..';
import { at, guard } from './common';

const ACTIVITIES = [
	['8811', 'Purchase', 'ENABLED'],
	['8812', 'Newsletter Sign-Up', 'ENABLED'],
	['8813', 'Store Finder', 'DISABLED'],
];

export function setUpFloodlight(google: Google): void {
	const methods = ['get', 'patch', 'floodlightActivities.get', 'floodlightActivities.list'];
	guard(google, 'floodlightGroups', (_row, { partnerId }) => partnerId === '100', methods);
	google.rules('displayvideo.floodlightGroups.floodlightActivities.list', {
		defaultOrder: 'displayName',
	});
	google.rules('displayvideo.floodlightGroups.patch', {
		onWrite({ lookbackWindow }) {
			const days = [lookbackWindow?.clickDays, lookbackWindow?.impressionDays];
			if (!days.every((count) => count >= 0 && count <= 90)) {
				throw errors.invalid('Both windows last from 0 to 90 days.', 'lookbackWindow');
			}
		},
	});

	const floodlightGroupId = '8801';
	const name = `floodlightGroups/${floodlightGroupId}`;
	at(google, 'floodlightGroups').add({
		name,
		floodlightGroupId,
		displayName: 'Fernway Shop',
		webTagType: 'WEB_TAG_TYPE_DYNAMIC',
		lookbackWindow: { clickDays: 30, impressionDays: 7 },
		customVariables: { U1: 'Basket value' },
	});
	for (const [floodlightActivityId, displayName, status] of ACTIVITIES) {
		at(google, `${name}/floodlightActivities`).add({
			name: `${name}/floodlightActivities/${floodlightActivityId}`,
			floodlightActivityId,
			floodlightGroupId,
			displayName,
			servingStatus: `FLOODLIGHT_ACTIVITY_SERVING_STATUS_${status}`,
			advertiserIds: ['1001'],
			sslRequired: true,
			remarketingConfigs: [{ advertiserId: '1001', remarketingEnabled: true }],
		});
	}
}
