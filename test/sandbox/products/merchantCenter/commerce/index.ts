import type { Api, Google } from '../../..';

export const commerceApis: Api[] = [];

export function setUpCommerce(_google: Google): void {}
