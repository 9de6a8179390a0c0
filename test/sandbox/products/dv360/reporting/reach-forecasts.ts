import { errors, page, type Google, type Row } from '../../..';

const METHODS = 'displayvideo.advertisers.reachForecast';
const AUDIENCE = 41_000_000;

const LOCATIONS = [
	['2826', 'United Kingdom', 'GB'],
	['2372', 'Ireland', 'IE'],
	['2840', 'United States', 'US'],
].map(([plannableLocationId, displayName, regionCode]) => ({
	plannableLocationId,
	displayName,
	regionCode,
	geoRegionType: 'GEO_REGION_TYPE_COUNTRY',
}));

const PRODUCTS = [
	['VIDEO_REACH_CAMPAIGN', 'Video Reach Campaign'],
	['YOUTUBE_REACH_MIX', 'YouTube Reach Mix'],
].map(([plannableProductCode, displayName]) => ({
	plannableProductCode,
	displayName,
	plannableProductDescription: `${displayName}, bought by the impression.`,
	plannableProductCoreAttributes: {
		productCategory: 'YOUTUBE',
		buyingMethod: 'PLANNABLE_BUYING_METHOD_AUCTION',
		costModel: 'PLANNABLE_COST_MODEL_CPM',
	},
}));

const interestsIn = (category: string) =>
	['Hiking', 'Cycling'].map((name, index) => ({
		userInterest:
			category === 'YOUTUBE'
				? { userInterestCategory: `customers/1/userInterests/${90_001 + index}` }
				: { userInterestUserList: `customers/1/userLists/${91_001 + index}` },
		userInterestDisplayName: name,
		userInterestPath: `/Outdoors/${name}`,
		userInterestType: 'AFFINITY',
	}));

const userListsOf = (advertiserId: string) =>
	[
		['Past Buyers', 'FIRST_PARTY', 'PLANNABLE'],
		['Newsletter Readers', 'FIRST_PARTY', 'UNPLANNABLE'],
		['Camping Buyers', 'THIRD_PARTY', 'PLANNABLE'],
	].map(([displayName, userListType, plannableStatus], index) => ({
		name: `advertisers/${advertiserId}/userLists/${92_001 + index}`,
		...{ displayName, userListType, plannableStatus },
	}));

function checkLocation(id: string): void {
	if (!LOCATIONS.some(({ plannableLocationId }) => plannableLocationId === id)) {
		throw errors.invalid(`The location ${id} cannot be planned for.`);
	}
}

/** Reach grows ever more slowly with spend. */
function pointAt(costMicros: number): Row {
	const impressions = costMicros / 5000;
	const reach = AUDIENCE * (1 - Math.exp(-impressions / 2 / AUDIENCE));
	const figures = {
		totalImpressions: impressions,
		onTargetImpressions: impressions * 0.8,
		viewableImpressions: impressions * 0.9,
		totalReach: reach,
		onTargetReach: reach * 0.8,
	};
	const forecast = Object.fromEntries(
		Object.entries(figures).map(([name, figure]) => [name, figure.toFixed()]),
	);
	return { costMicros: costMicros.toFixed(), forecast };
}

function forecastFor({
	campaignDuration,
	currencyCode = '',
	plannedProducts = [],
	targeting,
}: Row): Row {
	const isKnown = (planned: Row) =>
		PRODUCTS.some((each) => each.plannableProductCode === planned.plannableProductCode);
	if (
		!campaignDuration ||
		!/^[A-Z]{3}$/.test(currencyCode) ||
		!targeting?.plannableLocationIds ||
		plannedProducts.length === 0 ||
		!plannedProducts.every(isKnown)
	) {
		throw errors.invalid('A plan needs a duration, a currency, a location and known products.');
	}
	targeting.plannableLocationIds.forEach(checkLocation);
	const budget = plannedProducts.reduce(
		(sum: number, each: Row) => sum + Number(each.budgetMicros),
		0,
	);
	return {
		onTargetAudienceMetrics: {
			youtubeAudienceSize: String(AUDIENCE),
			censusAudienceSize: '54000000',
		},
		reachCurve: { reachForecasts: [0.25, 0.5, 0.75, 1].map((share) => pointAt(budget * share)) },
	};
}

export function setUpReachForecasts(google: Google): void {
	google.on(`${METHODS}.generateReachForecast`, ({ body }) => forecastFor(body));
	google.on(`${METHODS}.retrievePlannableLocations`, (call) => page(call, LOCATIONS));
	google.on(`${METHODS}.retrievePlannableProducts`, (call) => {
		checkLocation(call.query.plannableLocationId);
		return page(call, PRODUCTS);
	});
	google.on(`${METHODS}.retrievePlannableUserInterests`, (call) =>
		page(call, interestsIn(call.query.productCategory)),
	);
	google.on(`${METHODS}.retrievePlannableUserLists`, (call) =>
		page(call, userListsOf(call.params.advertiserId), {
			defaultPageSize: 5000,
			operators: ['='],
			filterFields: { displayName: { operators: [':'] } },
		}),
	);
}
