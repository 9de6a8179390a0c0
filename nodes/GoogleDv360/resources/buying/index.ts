import type { Resource } from '../../../shared';
import { adAsset } from './adAsset';
import { adGroup } from './adGroup';
import { adGroupAd } from './adGroupAd';
import { advertiser } from './advertiser';
import { campaign } from './campaign';
import { creative } from './creative';
import { insertionOrder } from './insertionOrder';
import { lineItem } from './lineItem';
import { partner } from './partner';
import { assignedTargeting } from './targeting/assignedTargeting';
import { targetingOption } from './targeting/targetingOption';
import { youtubeAssetAssociation } from './youtubeAssetAssociation';

export const buying: Resource[] = [
	lineItem,
	partner,
	advertiser,
	campaign,
	insertionOrder,
	adGroup,
	adGroupAd,
	adAsset,
	youtubeAssetAssociation,
	creative,
	assignedTargeting,
	targetingOption,
];
