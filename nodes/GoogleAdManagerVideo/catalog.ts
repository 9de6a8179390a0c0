import { Catalog } from '../shared';
import { adManagerVideo } from './product';

export const catalog = new Catalog(adManagerVideo, []);
