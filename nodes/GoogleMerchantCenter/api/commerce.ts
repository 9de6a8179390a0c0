import { Api } from '../../shared';
import dataSourcesFacts from '../generated/merchantapi.datasources_v1.json';
import inventoriesFacts from '../generated/merchantapi.inventories_v1.json';
import lfpFacts from '../generated/merchantapi.lfp_v1.json';
import productsFacts from '../generated/merchantapi.products_v1.json';
import promotionsFacts from '../generated/merchantapi.promotions_v1.json';
import reportsFacts from '../generated/merchantapi.reports_v1.json';

export const products = new Api(productsFacts);

export const inventories = new Api(inventoriesFacts);

export const promotions = new Api(promotionsFacts);

export const dataSources = new Api(dataSourcesFacts);

export const lfp = new Api(lfpFacts);

export const reports = new Api(reportsFacts);
