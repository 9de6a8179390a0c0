import type { ApiFacts } from '../../../../nodes/shared/facts/types';
import generated from '../../../../nodes/GmailCse/generated/gmail.v1.json';
import type { Product } from '../..';
import { addRules, checkMailbox } from './rules';
import { addSamples } from './samples';

const facts = structuredClone(generated) as ApiFacts;
// Google's client has this parameter, which is newer than the facts.
facts.enums.chainValidation = ['all', 'none'];
facts.methods['users.settings.cse.keypairs.create'].query = {
	chainValidation: { kind: 'enum', ref: 'chainValidation' },
};

export const gmailCse: Product = {
	apis: [{ facts, rules: { defaultPageSize: 20 }, guard: checkMailbox }],
	setUp(google) {
		addRules(google);
		addSamples(google);
	},
};
