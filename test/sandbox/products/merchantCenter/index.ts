import type { ApiFacts } from '../../../../nodes/shared/facts/types';
import accounts from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.accounts_v1.json';
import conversions from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.conversions_v1.json';
import issueresolution from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.issueresolution_v1.json';
import notifications from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.notifications_v1.json';
import ordertracking from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.ordertracking_v1.json';
import quota from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.quota_v1.json';
import type { Api, Product } from '../..';
import { checkAccess } from './access';
import { commerceApis, setUpCommerce } from './commerce';
import { seed } from './samples';

const accountApis = (
	[accounts, conversions, issueresolution, notifications, ordertracking, quota] as ApiFacts[]
).map((facts) => ({ facts }));

const guarded = (api: Api): Api => ({
	...api,
	guard(call) {
		checkAccess(call);
		api.guard?.(call);
	},
});

export const merchantCenter: Product = {
	apis: [...accountApis, ...commerceApis].map(guarded),
	setUp(google) {
		seed(google);
		setUpCommerce(google);
	},
};
