import type { Product } from '../..';

export const dv360Seller: Product = { apis: [] };
