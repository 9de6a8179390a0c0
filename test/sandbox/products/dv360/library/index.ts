import type { Google } from '../../..';
import { setUpAudiences } from './audiences';
import { setUpCustomBidding } from './custom-bidding';
import { setUpFloodlight } from './floodlight';
import { setUpInventory } from './inventory';
import { setUpLists } from './lists';
import { setUpUsers } from './users';

export function setUpLibrary(google: Google): void {
	setUpLists(google);
	setUpAudiences(google);
	setUpInventory(google);
	setUpFloodlight(google);
	setUpCustomBidding(google);
	setUpUsers(google);
}
