import { displayvideo } from '../../../../nodes/GoogleDv360/api';
import { bidManager } from '../../../../nodes/GoogleDv360/bid-manager';
import type { Product } from '../..';
import { setUpBuying } from './buying';
import { setUpLibrary } from './library';
import { setUpReporting } from './reporting';
import { addRules, checkAccess, commonRules } from './rules';
import { seed } from './samples';

export const dv360: Product = {
	apis: [
		{ facts: displayvideo.facts, guard: checkAccess, rules: commonRules },
		{ facts: bidManager.facts, rules: { strictPageSize: true } },
	],
	setUp(google) {
		addRules(google);
		seed(google);
		setUpBuying(google);
		setUpLibrary(google);
		setUpReporting(google);
	},
};
