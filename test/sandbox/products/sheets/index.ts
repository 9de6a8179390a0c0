import type { Product } from '../..';

export const sheets: Product = { apis: [] };
