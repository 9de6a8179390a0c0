import * as apis from '../../../../../nodes/GoogleMerchantCenter/api/accounts';
import type { Api, Google } from '../../..';
import { setUpAccounts } from './accounts';
import { setUpIssues } from './issues';
import { setUpLinks } from './links';
import { setUpPlaces } from './places';
import { seedSettings } from './sample-settings';
import { seedAccounts } from './samples';
import { setUpServices } from './services';
import { setUpSettings } from './settings';

export const accountApis: Api[] = Object.values(apis).map(({ facts }) => ({ facts }));

export function setUpAccountSide(google: Google): void {
	setUpAccounts(google);
	setUpLinks(google);
	setUpSettings(google);
	setUpPlaces(google);
	setUpIssues(google);
	setUpServices(google);
	seedAccounts(google);
	seedSettings(google);
}
