import { asArray, create, equals, get, getAll, resource, type Row, update } from '../../../shared';
import { humanize } from '../../../shared/editor/labels';
import { displayvideo } from '../../api';
import { advertiserIds, NAME, NAME_CONTAINS } from './common';
import { logicOperations, RULE_SET, SCRIPT } from './customBiddingFiles';
import { owner, ownerIntoBody } from './owner';
import { withParts } from './parts';

const TYPE = { label: 'Type', values: { SCRIPT_BASED: 'Script', RULE_BASED: 'Rules' } };

const OPTIONAL = [
	{
		path: 'entityStatus',
		label: 'Status',
		values: ['ENTITY_STATUS_ACTIVE', 'ENTITY_STATUS_ARCHIVED'],
	},
	{
		...advertiserIds('sharedAdvertiserIds', 'sharedAdvertiserIds', 'Share With Advertiser IDs'),
		description: "All the advertisers that may use a partner's algorithm",
	},
];

/** Google trains a model for each advertiser. */
function readiness({ modelDetails }: Row): string | null {
	const models = asArray(modelDetails as Array<Record<string, string>> | undefined).map(
		({ advertiserId, readinessState = 'unknown' }) =>
			`${humanize(readinessState.replace('READINESS_STATE_', ''))} (advertiser ${advertiserId})`,
	);
	return models.sort().join('; ') || null;
}

const algorithm = resource({
	name: 'Custom Bidding Algorithm',
	description: 'Your own scoring of impressions, by a script or by rules',
	methods: displayvideo.collection('customBiddingAlgorithms'),
	parents: [owner],
	columns: [
		'customBiddingAlgorithmId',
		'displayName',
		'customBiddingAlgorithmType',
		'entityStatus',
		{ name: 'readiness', value: readiness, needs: ['modelDetails'] },
		'partnerId',
		'advertiserId',
		'sharedAdvertiserIds',
	],
	operations: [
		getAll({
			filters: [NAME_CONTAINS, equals('customBiddingAlgorithmType', { ...TYPE, bare: true })],
			joins: 'AND',
		}),
		get(),
		create({
			required: [NAME, { path: 'customBiddingAlgorithmType', ...TYPE }],
			optional: [
				...OPTIONAL,
				{
					path: 'thirdPartyOptimizationPartner',
					label: 'Optimization Partner',
					description: 'The outside company that manages the algorithm',
					values: ['ADELAIDE', 'SCIBIDS'],
				},
			],
			prepare: ownerIntoBody,
		}),
		update({
			notice: 'Google refuses this while a line item uses the algorithm.',
			// The method does without an owner, but the picker cannot.
			ids: [owner],
			optional: [NAME, ...OPTIONAL],
		}),
	],
});

export const customBiddingAlgorithm = withParts(algorithm, [
	...logicOperations(algorithm, SCRIPT),
	...logicOperations(algorithm, RULE_SET),
]);
