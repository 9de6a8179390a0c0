import { Catalog } from '../shared';
import { merchantCenter } from './product';
import { accountResources } from './resources/account';
import { commerceResources } from './resources/commerce';

export const catalog = new Catalog(merchantCenter, [...commerceResources, ...accountResources]);
