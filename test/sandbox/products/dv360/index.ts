import type { ApiFacts } from '../../../../nodes/shared/facts/types';
import displayvideo from '../../../../nodes/GoogleDv360/generated/displayvideo.v4.json';
import bidManager from '../../../../nodes/GoogleDv360/generated/doubleclickbidmanager.v2.json';
import type { Product } from '../..';
import { addRules, checkAccess, commonRules } from './rules';
import { seed } from './samples';

export const dv360: Product = {
	apis: [
		{ facts: displayvideo as ApiFacts, guard: checkAccess, rules: commonRules },
		{ facts: bidManager as ApiFacts, rules: { strictPageSize: true } },
	],
	setUp(google) {
		addRules(google);
		seed(google);
	},
};
