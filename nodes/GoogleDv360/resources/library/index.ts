import type { Resource } from '../../../shared';
import { audience, combinedAudience, customList, googleAudience } from './audiences';
import { channel } from './channel';
import { customBiddingAlgorithm } from './customBiddingAlgorithm';
import { customerMatchAudience } from './customerMatch';
import { floodlightActivity, floodlightGroup } from './floodlight';
import { guaranteedOrder } from './guaranteedOrder';
import { inventorySource } from './inventorySource';
import { inventorySourceGroup } from './inventorySourceGroup';
import { locationList } from './locationList';
import { negativeKeywordList } from './negativeKeywordList';
import { user } from './user';

export const library: Resource[] = [
	audience,
	channel,
	combinedAudience,
	customBiddingAlgorithm,
	customerMatchAudience,
	customList,
	floodlightActivity,
	floodlightGroup,
	googleAudience,
	guaranteedOrder,
	inventorySource,
	inventorySourceGroup,
	locationList,
	negativeKeywordList,
	user,
];
