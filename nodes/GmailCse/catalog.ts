import { Catalog } from '../shared';
import { gmailCse } from './product';

export const catalog = new Catalog(gmailCse, []);
