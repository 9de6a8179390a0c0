import { Catalog } from '../shared';
import { businessProfile } from './product';

export const catalog = new Catalog(businessProfile, []);
