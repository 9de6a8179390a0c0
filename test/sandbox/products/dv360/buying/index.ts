import type { Google } from '../../..';
import { addAdRules } from './ads';
import { addAssetRules } from './assets';
import { addEntityRules } from './entities';
import { addLineItemRules } from './lineItems';
import { seedBuying } from './samples';
import { addTargetingRules } from './targeting';
import { addTargetingOptions } from './targetingOptions';

export function setUpBuying(google: Google): void {
	addEntityRules(google);
	addLineItemRules(google);
	addAdRules(google);
	addAssetRules(google);
	addTargetingOptions(google);
	addTargetingRules(google);
	seedBuying(google);
}
