import { Catalog } from '../shared';
import { dv360Seller } from './product';
import { auctionPackage } from './resources/auctionPackage';
import { inventorySource } from './resources/inventorySource';
import { order } from './resources/order';
import { product } from './resources/product';
import { publisher } from './resources/publisher';

export const catalog = new Catalog(dv360Seller, [
	order,
	product,
	auctionPackage,
	publisher,
	inventorySource,
]);
