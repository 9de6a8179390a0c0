import { Catalog } from '../shared';
import { merchantCenter } from './product';

export const catalog = new Catalog(merchantCenter, []);
