import { Catalog } from '../shared';
import { dv360Seller } from './product';

export const catalog = new Catalog(dv360Seller, []);
