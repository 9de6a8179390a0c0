import type { Call, Collection, Google, Row } from '../../..';
import { errors } from '../../../errors';
import { invalid, missing, price, PROMOTION_SOURCE, requireFields, SHOP } from './catalogue';
import { writableSource } from './data-sources';

/** Rows are found by the end of their name, such as `online~en~US~spring_sale`. */
export function promotionsOf(google: Google, accountId = SHOP): Collection {
	const promotions = google.collection(
		`merchantapi/promotions/v1/accounts/${accountId}/promotions`,
	);
	promotions.idField = 'name';
	return promotions;
}

/** The `promotionStatus` of a promotion with one status everywhere. */
export const promotionStatus = (
	status: string,
	destinations = ['SHOPPING_ADS', 'FREE_LISTINGS'],
) => ({
	destinationStatuses: destinations.map((reportingContext) => ({ reportingContext, status })),
});

function idOf({ redemptionChannel, contentLanguage, targetCountry, promotionId }: Row): string {
	const channel = redemptionChannel.toSorted().reverse().join('_').toLowerCase();
	return [channel, contentLanguage, targetCountry, promotionId].join('~');
}

/** What each kind of benefit needs. */
const SIZES: Record<string, string> = {
	MONEY_OFF: 'moneyOffAmount',
	PERCENT_OFF: 'percentOff',
	FREE_GIFT: 'freeGiftDescription',
};

function check(attributes: Row = {}): void {
	requireFields(
		attributes,
		'longTitle',
		'couponValueType',
		'offerType',
		'promotionDestinations',
		'promotionEffectiveTimePeriod',
	);
	const size = SIZES[attributes.couponValueType];
	if (size && !attributes[size]) throw missing(size);
	if (attributes.offerType === 'GENERIC_CODE') requireFields(attributes, 'genericRedemptionCode');
	if (!attributes.productApplicability === !attributes.eventApplicability) {
		throw invalid('productApplicability', 'A promotion is for products or for an event.');
	}
}

function insert(call: Call): Row {
	const { promotion = {}, dataSource } = call.body;
	writableSource(call, dataSource, 'promotionDataSource');
	requireFields(promotion, 'promotionId', 'contentLanguage', 'targetCountry', 'redemptionChannel');
	check(promotion.attributes);
	const promotions = promotionsOf(call.google, call.params.accountId);
	if (Number(promotion.versionNumber) < Number(promotions.find(idOf(promotion))?.versionNumber)) {
		throw errors.status(409, 'A later version is stored.');
	}
	const name = `accounts/${call.params.accountId}/promotions/${idOf(promotion)}`;
	const saved = { ...promotion, name, dataSource };
	const status = promotionStatus('IN_REVIEW', promotion.attributes.promotionDestinations);
	promotions.add({ ...saved, promotionStatus: status });
	return saved;
}

export function samplePromotion(promotionId: string, status = 'LIVE', attributes: Row = {}): Row {
	const key = {
		promotionId,
		contentLanguage: 'en',
		targetCountry: 'US',
		redemptionChannel: ['ONLINE'],
	};
	return {
		name: `accounts/${SHOP}/promotions/${idOf(key)}`,
		...key,
		dataSource: `accounts/${SHOP}/dataSources/${PROMOTION_SOURCE}`,
		attributes: {
			longTitle: '10% off all stoneware',
			couponValueType: 'PERCENT_OFF',
			offerType: 'NO_CODE',
			productApplicability: 'ALL_PRODUCTS',
			promotionDestinations: ['SHOPPING_ADS', 'FREE_LISTINGS'],
			promotionEffectiveTimePeriod: {
				startTime: '2026-11-01T00:00:00Z',
				endTime: '2027-03-31T23:59:59Z',
			},
			...(!attributes.couponValueType && { percentOff: '10' }),
			...attributes,
		},
		promotionStatus: promotionStatus(status),
	};
}

export function setUpPromotions(google: Google): void {
	google.rules('merchantapi.accounts.promotions.list', { defaultPageSize: 250 });
	google.on('merchantapi.accounts.promotions.insert', insert);
	const rejected = samplePromotion('welcome_code', 'REJECTED', {
		longTitle: '$5 off your first order',
		couponValueType: 'MONEY_OFF',
		moneyOffAmount: price(5),
		offerType: 'GENERIC_CODE',
		genericRedemptionCode: 'WELCOME5',
	});
	rejected.promotionStatus.itemLevelIssues = ['SHOPPING_ADS', 'FREE_LISTINGS'].map(
		(reportingContext) => ({
			code: 'code_not_accepted',
			severity: 'DISAPPROVED',
			description: 'The code did not work at checkout',
			reportingContext,
		}),
	);
	promotionsOf(google).add(
		samplePromotion('winter_sale'),
		samplePromotion('free_delivery', 'IN_REVIEW', {
			longTitle: 'Free delivery over $50',
			couponValueType: 'FREE_SHIPPING_STANDARD',
			minimumPurchaseAmount: price(50),
		}),
		rejected,
	);
}
