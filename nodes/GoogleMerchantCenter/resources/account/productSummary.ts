import { asArray, equals, getAll, resource, type Row } from '../../../shared';
import type { ListSpec } from '../../../shared/catalog/operation';
import { issueResolution } from '../../api/accounts';
import { account } from './account';
import { accountColumn, countColumn, country } from './common';

const filtered: Pick<ListSpec, 'filters' | 'joins'> = {
	joins: 'AND',
	filters: [
		equals('reporting_context', {
			name: 'reportingContext',
			label: 'Destination',
			rowPath: 'reportingContext',
		}),
		country('country'),
	],
};

export const productSummary = resource({
	name: 'Product Summary',
	description: 'How many products are approved, pending or disapproved, and why',
	methods: issueResolution.collection('accounts.aggregateProductStatuses'),
	parents: [account],
	id: false,
	key: ['reportingContext', 'country'],
	columns: [
		accountColumn,
		'reportingContext',
		'country',
		...['activeCount', 'pendingCount', 'disapprovedCount', 'expiringCount'].map((name) =>
			countColumn(name, `stats.${name}`),
		),
	],
	operations: [
		getAll({ description: 'Count the products of each destination and country', ...filtered }),
		getAll({
			name: 'getIssueCounts',
			action: 'Get the number of products with each issue',
			...filtered,
			needs: ['reportingContext', 'country', 'itemLevelIssues'],
			expand: ({ reportingContext, country: code, itemLevelIssues }) =>
				asArray(itemLevelIssues as Row[] | undefined).map((issue) => ({
					reportingContext,
					country: code,
					...issue,
				})),
			columns: [
				'code',
				accountColumn,
				'reportingContext',
				'country',
				countColumn('productCount'),
				'severity',
				'attribute',
				'description',
				'resolution',
				'documentationUri',
			],
			extraColumns: ['detail'],
		}),
	],
});
