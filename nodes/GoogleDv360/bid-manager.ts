import { Api } from '../shared';
import facts from './generated/doubleclickbidmanager.v2.json';

/** Display & Video 360's reports have an API of their own. */
export const bidManager = new Api(facts);
