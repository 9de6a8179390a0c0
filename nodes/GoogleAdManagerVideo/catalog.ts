import { Catalog } from '../shared';
import { adManagerVideo } from './product';
import { adBreak } from './resources/adBreak';

export const catalog = new Catalog(adManagerVideo, [adBreak]);
