import type { Google, Row } from '../../..';
import { sampleCampaign, sampleInsertionOrder, sampleLineItem } from '../samples';
import { assign } from './assignments';
import { detailsField } from './targetingOptions';

const ACTIVE = 'ENTITY_STATUS_ACTIVE';
const LANDING_PAGE = 'https://shop.example.com/offers';
const VIDEOS = ['Fw1trail_01', 'Fw2rain-002'];

/** IDs count up from 5001. The first is for Demand Gen, the others for YouTube. */
export function sampleAdGroup(index: number, advertiserId = '2001'): Row {
	const adGroupId = String(5001 + index);
	const common = {
		name: `advertisers/${advertiserId}/adGroups/${adGroupId}`,
		advertiserId,
		adGroupId,
		entityStatus: ACTIVE,
	};
	if (index === 0) {
		return {
			...common,
			lineItemId: '4101',
			displayName: 'Commuters, Feeds',
			adGroupFormat: 'AD_GROUP_FORMAT_DEMAND_GEN',
			adGroupInventoryControl: {
				adGroupInventoryStrategy: 'AD_GROUP_INVENTORY_STRATEGY_ALL_GOOGLE_INVENTORY',
			},
			bidStrategy: { demandGenBid: { value: '12000000' } },
		};
	}
	return {
		...common,
		lineItemId: '4102',
		displayName: `Brand Film, Cut ${index}`,
		adGroupFormat: 'AD_GROUP_FORMAT_IN_STREAM',
		bidStrategy: {
			youtubeAndPartnersBid: {
				type: 'YOUTUBE_AND_PARTNERS_BIDDING_STRATEGY_TYPE_MANUAL_CPV',
				value: '40000',
			},
		},
	};
}

/** IDs count up from 5101. The first is for Demand Gen, and every 3rd is disapproved. */
export function sampleAd(index: number, advertiserId = '2001'): Row {
	const adGroupAdId = String(5101 + index);
	const content =
		index === 0
			? {
					adGroupId: '5001',
					demandGenImageAd: {
						businessName: 'Lakeside Bicycles',
						finalUrl: LANDING_PAGE,
						headlines: ['Ride to work'],
						descriptions: ['City bikes with free servicing'],
						callToAction: 'Shop now',
						marketingImages: [{ assetId: '5203' }],
					},
				}
			: {
					adGroupId: '5002',
					inStreamAd: {
						commonInStreamAttribute: {
							finalUrl: LANDING_PAGE,
							video: { id: VIDEOS[0], videoAssetId: '5201' },
						},
					},
				};
	return {
		name: `advertisers/${advertiserId}/adGroupAds/${adGroupAdId}`,
		advertiserId,
		adGroupAdId,
		displayName: `Ride to Work v${index + 1}`,
		entityStatus: ACTIVE,
		adPolicy:
			index % 3 === 2
				? {
						adPolicyApprovalStatus: 'DISAPPROVED',
						adPolicyTopicEntry: [{ policyTopic: 'DESTINATION_NOT_WORKING' }],
					}
				: { adPolicyApprovalStatus: 'APPROVED' },
		...content,
	};
}

function seedVideo(google: Google): void {
	const at = (path: string) => google.collection(`displayvideo/v4/advertisers/2001/${path}`);
	const campaign = sampleCampaign('2201', 'Ride to Work', '2001');
	const order = sampleInsertionOrder('3101', campaign, 'Video');
	at('campaigns').add(campaign);
	at('insertionOrders').add(order);
	at('lineItems').add(
		{
			...sampleLineItem('4101', order, 'Commuters'),
			lineItemType: 'LINE_ITEM_TYPE_DEMAND_GEN',
			creativeIds: undefined,
			bidStrategy: {
				demandGenBid: { type: 'DEMAND_GEN_BIDDING_STRATEGY_TYPE_TARGET_CPA', value: '15000000' },
			},
		},
		{
			...sampleLineItem('4102', order, 'Brand Film'),
			lineItemType: 'LINE_ITEM_TYPE_YOUTUBE_AND_PARTNERS_VIEW',
			creativeIds: undefined,
			bidStrategy: {
				youtubeAndPartnersBid: { type: 'YOUTUBE_AND_PARTNERS_BIDDING_STRATEGY_TYPE_MANUAL_CPV' },
			},
		},
	);
	at('adGroups').generate(3, sampleAdGroup);
	at('adGroupAds').generate(4, sampleAd);
	[...VIDEOS, undefined].forEach((youtubeVideoId, index) =>
		at('adAssets').add({
			name: `advertisers/2001/adAssets/${5201 + index}`,
			adAssetId: String(5201 + index),
			entityStatus: ACTIVE,
			adAssetType: youtubeVideoId ? 'AD_ASSET_TYPE_YOUTUBE_VIDEO' : 'AD_ASSET_TYPE_IMAGE',
			youtubeVideoAsset: youtubeVideoId && { youtubeVideoId },
		}),
	);
	for (const owner of ['lineItems/4102', 'adGroups/5002']) {
		const path = `${owner}/youtubeAssetTypes/YOUTUBE_ASSET_TYPE_SITELINK/youtubeAssetAssociations`;
		at(path).add({
			name: `advertisers/2001/${path}/5301`,
			youtubeAssetType: 'YOUTUBE_ASSET_TYPE_SITELINK',
			linkedYoutubeAsset: { sitelinkAsset: { assetId: '5301' } },
		});
	}
}

const HIKERS = 'advertisers/1001/lineItems/4001';

const TARGETING: Array<[owner: string, type: string, id: string, details: Row]> = [
	['partners/100', 'CHANNEL', '6001', { channelId: '6001', negative: true }],
	['advertisers/1001', 'KEYWORD', '5401', { keyword: 'avalanche', negative: true }],
	[
		'advertisers/1001',
		'SENSITIVE_CATEGORY_EXCLUSION',
		'5402',
		{ excludedSensitiveCategory: 'SENSITIVE_CATEGORY_GAMBLING' },
	],
	[HIKERS, 'GEO_REGION', '2826', { targetingOptionId: '2826' }],
	[HIKERS, 'KEYWORD', '5403', { keyword: 'hiking boots' }],
	[HIKERS, 'URL', '5404', { url: 'gossip.example.com', negative: true }],
	[HIKERS, 'DEVICE_TYPE', '5405', { deviceType: 'DEVICE_TYPE_COMPUTER' }],
	['advertisers/1001/lineItems/4002', 'GEO_REGION', '2826', { targetingOptionId: '2826' }],
	['advertisers/2001/adGroups/5001', 'KEYWORD', '5406', { keyword: 'city bike' }],
];

export function seedBuying(google: Google): void {
	seedVideo(google);
	for (const [owner, name, id, details] of TARGETING) {
		const type = `TARGETING_TYPE_${name}`;
		assign(google, owner, type, { [detailsField(type)]: details }, id);
	}
}
