import type { ApiFacts } from '../../../../nodes/shared/facts/types';
import accounts from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.accounts_v1.json';
import conversions from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.conversions_v1.json';
import datasources from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.datasources_v1.json';
import inventories from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.inventories_v1.json';
import issueresolution from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.issueresolution_v1.json';
import lfp from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.lfp_v1.json';
import notifications from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.notifications_v1.json';
import ordertracking from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.ordertracking_v1.json';
import products from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.products_v1.json';
import promotions from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.promotions_v1.json';
import quota from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.quota_v1.json';
import reports from '../../../../nodes/GoogleMerchantCenter/generated/merchantapi.reports_v1.json';
import type { Product } from '../..';

const APIS = [
	accounts,
	conversions,
	datasources,
	inventories,
	issueresolution,
	lfp,
	notifications,
	ordertracking,
	products,
	promotions,
	quota,
	reports,
] as ApiFacts[];

export const merchantCenter: Product = { apis: APIS.map((facts) => ({ facts })) };
