import { Catalog } from '../shared';
import { dv360 } from './product';
import { advertiser } from './resources/advertiser';
import { creative } from './resources/creative';
import { lineItem } from './resources/lineItem';
import { partner } from './resources/partner';

export const catalog = new Catalog(dv360, [lineItem, advertiser, creative, partner]);
