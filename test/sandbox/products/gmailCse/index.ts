import type { ApiFacts } from '../../../../nodes/shared/facts/types';
import gmail from '../../../../nodes/GmailCse/generated/gmail.v1.json';
import type { Product } from '../..';

const APIS = [gmail] as ApiFacts[];

export const gmailCse: Product = {
	apis: APIS.map((facts) => ({ facts, rules: { defaultPageSize: 20 } })),
};
