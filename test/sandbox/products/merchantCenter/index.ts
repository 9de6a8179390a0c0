import type { Api, Product } from '../..';
import { checkAccess } from './access';
import { accountApis, setUpAccountSide } from './account';
import { commerceApis, setUpCommerce } from './commerce';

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
		setUpAccountSide(google);
		setUpCommerce(google);
	},
};
