import { create, type FieldSpec, get, getAll, resource, update } from '../../../shared';
import { displayvideo } from '../../api';
import { advertiser } from './advertiser';
import { choicesIn } from './fields/choices';
import { frequencyCapFields, settleFrequencyCap } from './fields/delivery';
import {
	ACTIVE,
	ARCHIVED_ARE_HIDDEN,
	idsFilter,
	name,
	nameFilter,
	PAUSED,
	removeArchived,
	SORT_FIELDS,
	status,
	STATUSES,
	updatedFilters,
} from './fields/entity';
import { PERCENT_IN_MICROS, scaled } from './fields/units';

const KPI = 'campaignGoal.performanceGoal';

const goal: FieldSpec = { path: 'campaignGoal.campaignGoalType', name: 'goal', label: 'Goal' };

const kpiType: FieldSpec = {
	path: `${KPI}.performanceGoalType`,
	name: 'kpiType',
	label: 'KPI',
	values: ['CPM', 'CPC', 'CPA', 'CPIAVC', 'CTR', 'VIEWABILITY', 'OTHER'].map(
		(type) => `PERFORMANCE_GOAL_TYPE_${type}`,
	),
};

const kpiAmount: FieldSpec = {
	path: `${KPI}.performanceGoalAmountMicros`,
	name: 'kpiAmount',
	label: 'KPI Amount',
	description: "For a KPI that is a cost, in the advertiser's currency",
};

const kpiPercent = scaled(
	{
		path: `${KPI}.performanceGoalPercentageMicros`,
		name: 'kpiPercent',
		label: 'KPI Percentage',
		description: 'For a KPI that is a rate, such as CTR',
	},
	PERCENT_IN_MICROS,
);

const startDate = {
	path: 'campaignFlight.plannedDates.startDate',
	name: 'startDate',
	label: 'Planned Start Date',
};

const endDate = {
	path: 'campaignFlight.plannedDates.endDate',
	name: 'endDate',
	label: 'Planned End Date',
};

const plannedSpend = {
	path: 'campaignFlight.plannedSpendAmountMicros',
	name: 'plannedSpend',
	label: 'Planned Spend',
	description: "In the advertiser's currency. It does not limit what is spent.",
	placeholder: 'e.g. 50000',
};

const budgets: FieldSpec = {
	path: 'campaignBudgets',
	name: 'budgets',
	label: 'Budgets',
	description: 'These rows replace all budgets of the campaign',
	rows: [
		{
			path: 'budgetId',
			description: 'Give it to keep an existing budget. Leave it empty for a new one.',
			mayBeEmpty: true,
		},
		name,
		{ path: 'budgetUnit', label: 'Unit' },
		{ path: 'budgetAmountMicros', label: 'Amount', placeholder: 'e.g. 50000' },
		{ path: 'dateRange.startDate', name: 'startDate', label: 'Start Date' },
		{ path: 'dateRange.endDate', name: 'endDate', label: 'End Date' },
		{
			path: 'externalBudgetSource',
			label: 'External Source',
			values: choicesIn('CampaignBudget.externalBudgetSource'),
		},
		{ path: 'externalBudgetId', label: 'External ID', mayBeEmpty: true },
		{ path: 'invoiceGroupingId', mayBeEmpty: true },
	],
};

const optional: FieldSpec[] = [
	endDate,
	plannedSpend,
	budgets,
	kpiPercent.field,
	{
		path: `${KPI}.performanceGoalString`,
		name: 'kpiText',
		label: 'KPI Text',
		description: 'For the KPI Other',
	},
	...frequencyCapFields,
];

export const campaign = resource({
	name: 'Campaign',
	description: 'A business goal, with insertion orders under it',
	methods: displayvideo.collection('advertisers.campaigns'),
	parents: [advertiser],
	columns: [
		'campaignId',
		'displayName',
		'entityStatus',
		'advertiserId',
		{ name: 'goal', path: goal.path },
		startDate,
		endDate,
		plannedSpend,
		'updateTime',
	],
	extraColumns: [kpiPercent.column],
	operations: [
		getAll({
			notice: ARCHIVED_ARE_HIDDEN,
			filters: [idsFilter('campaignId', 'Campaign'), nameFilter, status(STATUSES), updatedFilters],
			sort: SORT_FIELDS,
		}),
		get(),
		create({
			allFields: false,
			required: [
				name,
				status([ACTIVE, PAUSED]),
				{ ...goal, default: 'CAMPAIGN_GOAL_TYPE_BRAND_AWARENESS' },
				kpiType,
				{ ...kpiAmount, mayBeEmpty: true },
				startDate,
			],
			optional,
			prepare: settleFrequencyCap,
		}),
		update({
			allFields: false,
			optional: [name, status(STATUSES), goal, kpiType, kpiAmount, startDate, ...optional],
			prepare: settleFrequencyCap,
		}),
		removeArchived('advertisers.campaigns'),
	],
});
