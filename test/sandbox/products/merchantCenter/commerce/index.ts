import type { ApiFacts } from '../../../../../nodes/shared/facts/types';
import datasources from '../../../../../nodes/GoogleMerchantCenter/generated/merchantapi.datasources_v1.json';
import inventories from '../../../../../nodes/GoogleMerchantCenter/generated/merchantapi.inventories_v1.json';
import lfp from '../../../../../nodes/GoogleMerchantCenter/generated/merchantapi.lfp_v1.json';
import products from '../../../../../nodes/GoogleMerchantCenter/generated/merchantapi.products_v1.json';
import promotions from '../../../../../nodes/GoogleMerchantCenter/generated/merchantapi.promotions_v1.json';
import reports from '../../../../../nodes/GoogleMerchantCenter/generated/merchantapi.reports_v1.json';
import type { Api, Google } from '../../..';
import { setUpDataSources } from './data-sources';
import { setUpInventories } from './inventories';
import { setUpLfp } from './lfp';
import { setUpProducts } from './products';
import { setUpPromotions } from './promotions';
import { setUpReports } from './reports';
import { seedProducts } from './samples';

export { productsOf, storedName } from './catalogue';
export { sourcesOf } from './data-sources';
export { sampleStore, storesOf } from './lfp';
export { promotionsOf, promotionStatus, samplePromotion } from './promotions';
export { SAMPLE_PRODUCT_COUNT, sampleProduct } from './samples';

export const commerceApis: Api[] = (
	[datasources, inventories, lfp, products, promotions, reports] as ApiFacts[]
).map((facts) => ({ facts }));

export function setUpCommerce(google: Google): void {
	setUpDataSources(google);
	setUpProducts(google);
	seedProducts(google);
	setUpInventories(google);
	setUpPromotions(google);
	setUpLfp(google);
	setUpReports(google);
}
