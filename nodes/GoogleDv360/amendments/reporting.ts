/** The reach forecast methods, which are newer than the Discovery document of the generated facts. */
import type { Amendments } from '../../shared';
import { capitalize } from '../../shared/editor/labels';
import type { MethodTraits } from '../../shared/facts/api';
import type { FieldFacts, SchemaFacts } from '../../shared/facts/types';

const TEXT: FieldFacts = { kind: 'string' };
const INT64: FieldFacts = { kind: 'int64' };
const INTEGER: FieldFacts = { kind: 'integer' };
const object = (ref: string): FieldFacts => ({ kind: 'object', ref });
const oneOf = (ref: string): FieldFacts => ({ kind: 'enum', ref });
const listOf = (field: FieldFacts): FieldFacts => ({ ...field, list: true });
const required = (field: FieldFacts): FieldFacts => ({ ...field, required: true });

const DEVICES = listOf(oneOf('DeviceTypeAssignedTargetingOptionDetails.deviceType'));
const GENDERS = listOf(oneOf('GenderAssignedTargetingOptionDetails.gender'));

export const AGE_RANGES = `
	18_24 18_34 18_44 18_49 18_54 18_64 18_65_UP 21_34 21_44 21_49 21_54 21_64 21_65_UP
	25_34 25_44 25_49 25_54 25_64 25_65_UP 35_44 35_49 35_54 35_64 35_65_UP
	45_54 45_64 45_65_UP 50_65_UP 55_64 55_65_UP 65_UP`
	.trim()
	.split(/\s+/)
	.map((ages) => `PLANNABLE_AGE_RANGE_${ages}`);

const enums = {
	PlannableAgeRange: AGE_RANGES,
	PlannableNetwork: [
		'PLANNABLE_NETWORK_YOUTUBE',
		'PLANNABLE_NETWORK_GOOGLE_VIDEO_PARTNERS',
		'PLANNABLE_NETWORK_YOUTUBE_AND_GOOGLE_VIDEO_PARTNERS',
	],
	PlannableProductCategory: ['YOUTUBE', 'OPEN_AUCTION'],
	PlannableStatus: ['PLANNABLE', 'UNPLANNABLE'],
	PlannableUserListType: ['FIRST_PARTY', 'THIRD_PARTY'],
};

const requests: Record<string, SchemaFacts> = {
	GenerateReachForecastRequest: {
		campaignDuration: required(object('CampaignDuration')),
		currencyCode: required(TEXT),
		minEffectiveFrequency: INTEGER,
		plannedProducts: required(listOf(object('PlannedProduct'))),
		targeting: required(object('Targeting')),
	},
	CampaignDuration: { dateRange: object('DateRange'), durationDays: INTEGER },
	Targeting: {
		ageRange: oneOf('PlannableAgeRange'),
		devices: DEVICES,
		genders: GENDERS,
		plannableLocationIds: required(listOf(INT64)),
	},
	PlannedProduct: {
		advancedProductTargeting: object('AdvancedProductTargeting'),
		budgetMicros: required(INT64),
		plannableProductCode: required(TEXT),
	},
	AdvancedProductTargeting: {
		ageRange: oneOf('PlannableAgeRange'),
		dateRange: object('DateRange'),
		devices: DEVICES,
		frequencyCap: object('FrequencyCap'),
		genders: GENDERS,
		network: oneOf('PlannableNetwork'),
		plannableLocationIds: listOf(INT64),
		surfaceTargetingSettings: object('SurfaceTargetingSettings'),
		targetFrequency: object('TargetFrequency'),
		userInterestIds: listOf(INT64),
		userListIds: listOf(INT64),
		youtubeSelectSettings: object('YouTubeSelectSettings'),
	},
	SurfaceTargetingSettings: { surfaces: listOf(TEXT) },
	YouTubeSelectSettings: { lineupId: INT64 },
};

const forecasts: Record<string, SchemaFacts> = {
	GenerateReachForecastResponse: {
		onTargetAudienceMetrics: object('OnTargetAudienceMetrics'),
		reachCurve: object('ReachCurve'),
	},
	OnTargetAudienceMetrics: { censusAudienceSize: INT64, youtubeAudienceSize: INT64 },
	ReachCurve: { reachForecasts: listOf(object('ReachForecast')) },
	ReachForecast: {
		costMicros: INT64,
		forecast: object('PlannedProductForecast'),
		plannedProductReachForecasts: listOf(object('PlannedProductReachForecast')),
	},
	PlannedProductReachForecast: {
		costMicros: INT64,
		plannableProductCode: TEXT,
		plannedProductForecast: object('PlannedProductForecast'),
	},
	PlannedProductForecast: {
		onTargetCoviewImpressions: INT64,
		onTargetCoviewReach: INT64,
		onTargetImpressions: INT64,
		onTargetReach: INT64,
		totalCoviewImpressions: INT64,
		totalCoviewReach: INT64,
		totalImpressions: INT64,
		totalReach: INT64,
		trueviewViews: INT64,
		viewableImpressions: INT64,
	},
};

const plannables: Record<string, SchemaFacts> = {
	RetrievePlannableLocationsResponse: { plannableLocations: listOf(object('PlannableLocation')) },
	PlannableLocation: {
		displayName: TEXT,
		geoRegionType: TEXT,
		name: TEXT,
		parentPlannableLocationId: INT64,
		plannableLocationId: INT64,
		regionCode: TEXT,
	},
	RetrievePlannableProductsResponse: { productMetadata: listOf(object('ProductMetadata')) },
	ProductMetadata: {
		displayName: TEXT,
		plannableProductCode: TEXT,
		plannableProductCoreAttributes: object('PlannableProductCoreAttributes'),
		plannableProductDescription: TEXT,
		plannableTargeting: object('PlannableTargeting'),
	},
	PlannableProductCoreAttributes: {
		buyingMethod: TEXT,
		costModel: TEXT,
		productCategory: oneOf('PlannableProductCategory'),
	},
	PlannableTargeting: {
		ageRanges: listOf(oneOf('PlannableAgeRange')),
		defaultYoutubeSelectLineup: object('YouTubeSelectLineUp'),
		devices: DEVICES,
		genders: GENDERS,
		networks: listOf(oneOf('PlannableNetwork')),
		surfaceTargetingCombinations: object('SurfaceTargetingCombinations'),
		youtubeSelectLineups: listOf(object('YouTubeSelectLineUp')),
	},
	YouTubeSelectLineUp: { displayName: TEXT, lineupId: INT64 },
	SurfaceTargetingCombinations: {
		availableSurfaceTypes: listOf(TEXT),
		defaultSurfaceTypes: listOf(TEXT),
		validSurfaceCombinations: listOf(object('SurfaceTargetingCombination')),
	},
	SurfaceTargetingCombination: { choices: listOf(TEXT) },
	RetrievePlannableUserInterestsResponse: {
		plannableUserInterests: listOf(object('PlannableUserInterest')),
	},
	PlannableUserInterest: {
		userInterest: object('UserInterest'),
		userInterestDisplayName: TEXT,
		userInterestPath: TEXT,
		userInterestType: TEXT,
	},
	UserInterest: { userInterestCategory: TEXT, userInterestUserList: TEXT },
	RetrievePlannableUserListsResponse: {
		nextPageToken: TEXT,
		plannableUserLists: listOf(object('PlannableUserList')),
	},
	PlannableUserList: {
		displayName: TEXT,
		name: TEXT,
		plannableStatus: oneOf('PlannableStatus'),
		userListType: oneOf('PlannableUserListType'),
	},
};

function method(name: string, facts: MethodTraits = {}): Record<string, MethodTraits> {
	const key = `advertisers.reachForecast.${name}`;
	return {
		[key]: {
			id: `displayvideo.${key}`,
			verb: 'GET',
			path: `v4/advertisers/{advertiserId}/reachForecast:${name}`,
			numericIds: ['advertiserId'],
			response: `${capitalize(name)}Response`,
			scopes: ['display-video'],
			...facts,
		},
	};
}

export const reporting: Amendments = {
	methods: {
		...method('generateReachForecast', {
			verb: 'POST',
			request: 'GenerateReachForecastRequest',
			readOnly: true,
		}),
		...method('retrievePlannableLocations'),
		...method('retrievePlannableProducts', { query: { plannableLocationId: required(INT64) } }),
		...method('retrievePlannableUserInterests', {
			query: { productCategory: required(oneOf('PlannableProductCategory')) },
		}),
		...method('retrievePlannableUserLists', {
			query: { filter: TEXT, pageSize: INTEGER, pageToken: TEXT },
			maxPageSize: 5000,
			filterFields: ['displayName', 'name', 'plannableStatus', 'userListType'],
		}),
	},
	fields: Object.fromEntries(
		Object.entries({ ...requests, ...forecasts, ...plannables }).flatMap(([schema, fields]) =>
			Object.entries(fields).map(([name, field]) => [`${schema}.${name}`, field]),
		),
	),
	enums,
};
