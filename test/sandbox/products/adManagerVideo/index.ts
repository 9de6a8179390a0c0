import type { Product } from '../..';

export const adManagerVideo: Product = { apis: [] };
