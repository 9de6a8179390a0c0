import { Catalog } from '../shared';
import { businessProfile } from './product';
import { account } from './resources/account';
import { category } from './resources/category';
import { location } from './resources/location';
import { review } from './resources/review';

export const catalog = new Catalog(businessProfile, [review, account, category, location]);
