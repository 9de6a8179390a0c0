import { Api } from '../../shared';
import accountsFacts from '../generated/merchantapi.accounts_v1.json';

export const accounts = new Api(accountsFacts);
