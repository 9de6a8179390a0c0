import { Catalog } from '../shared';
import { dv360 } from './product';
import { buying } from './resources/buying';
import { library } from './resources/library';
import { reporting } from './resources/reporting';

export const catalog = new Catalog(dv360, [...buying, ...library, ...reporting]);
