import { Catalog } from '../shared';
import { gmailCse } from './product';
import { identity } from './resources/identity';
import { keyPair } from './resources/keyPair';

export const catalog = new Catalog(gmailCse, [identity, keyPair]);
