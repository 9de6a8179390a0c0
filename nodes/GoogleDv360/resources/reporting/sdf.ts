import {
	action,
	asArray,
	Attachment,
	type Call,
	choice,
	type ColumnSpec,
	type FieldSpec,
	getPath,
	id,
	idColumn,
	Problem,
	resource,
	type Row,
	type Method,
} from '../../../shared';
import { lastSegment } from '../../../shared/values/ids';
import { displayvideo } from '../../api';
import { maxWait, waitFor } from '../../reports/wait';
import { owner } from '../library/owner';

const createTask = displayvideo.method('sdfdownloadtasks.create');
const getDownloadTask = displayvideo.method('sdfdownloadtasks.operations.get');
const getUploadTask = displayvideo.method('sdfuploadtasks.operations.get');
const downloadMedia = displayvideo.method('media.download');

const taskId = id({
	name: 'taskId',
	fills: ['operationId'],
	collection: 'operations',
	placeholder: 'e.g. 1234567',
	description: 'For a download, the one that Create Task returned',
});

const taskType = choice({
	name: 'taskType',
	label: 'Task Type',
	options: {
		download: { label: 'Download', parents: [] },
		upload: { label: 'Upload', parents: [] },
	},
});

const ofTask = {
	method: { by: { download: getDownloadTask, upload: getUploadTask } },
	parents: [taskType, taskId],
};

const INVENTORY_SOURCES = 'FILE_TYPE_INVENTORY_SOURCE';
const USUAL_VERSION = 'SDF_VERSION_UNSPECIFIED';

/** Google has deprecated the ones before it. A JSON body can still name them. */
const OLDEST_VERSION = 9;

const versions = displayvideo.facts.enums[
	displayvideo.schema('CreateSdfDownloadTaskRequest').fields.version.ref!
]
	.filter((version) => Number(version.split('_')[2]) >= OLDEST_VERSION)
	.reverse()
	.map((version) => [version, version.replace('SDF_VERSION_', 'v').replace('_', '.')]);

const FILTER_TYPES = {
	FILTER_TYPE_ADVERTISER_ID: 'Some Advertisers',
	FILTER_TYPE_CAMPAIGN_ID: 'Some Campaigns',
	FILTER_TYPE_INSERTION_ORDER_ID: 'Some Insertion Orders',
	FILTER_TYPE_LINE_ITEM_ID: 'Some Line Items',
	FILTER_TYPE_MEDIA_PRODUCT_ID: 'Some Media Products',
};

const contents: FieldSpec[] = [
	{
		path: 'parentEntityFilter.fileType',
		name: 'fileTypes',
		label: 'File Types',
		description: 'The ZIP holds one CSV file for each. Inventory sources come on their own.',
		default: ['FILE_TYPE_LINE_ITEM'],
		values: {
			FILE_TYPE_CAMPAIGN: 'Campaigns',
			FILE_TYPE_INSERTION_ORDER: 'Insertion Orders',
			FILE_TYPE_LINE_ITEM: 'Line Items',
			FILE_TYPE_LINE_ITEM_QA: 'Line Items (QA Format)',
			FILE_TYPE_AD_GROUP: 'Ad Groups',
			FILE_TYPE_AD_GROUP_QA: 'Ad Groups (QA Format)',
			FILE_TYPE_AD: 'Ads',
			FILE_TYPE_MEDIA_PRODUCT: 'Media Products',
			[INVENTORY_SOURCES]: 'Inventory Sources',
		},
	},
	{
		path: 'parentEntityFilter.filterType',
		name: 'filterType',
		label: 'Include',
		description: 'What is chosen here must be of the file types, or lie above them',
		values: { FILTER_TYPE_NONE: 'Everything', ...FILTER_TYPES },
	},
	{
		path: 'parentEntityFilter.filterIds',
		name: 'filterIds',
		label: 'IDs',
		placeholder: 'e.g. 1234567, 1234568',
		show: { filterType: Object.keys(FILTER_TYPES) },
	},
	{
		path: 'version',
		label: 'SDF Version',
		values: {
			[USUAL_VERSION]: 'As Set for the Advertiser or Partner',
			...Object.fromEntries(versions),
		},
	},
];

/** Google asks for inventory sources with a filter of their own, in place of the file types. */
function chooseFilter({ body }: Call): void {
	body.version ??= USUAL_VERSION;
	const fileTypes = asArray(getPath(body, 'parentEntityFilter.fileType'));
	if (!fileTypes.includes(INVENTORY_SOURCES)) return;
	if (fileTypes.length > 1 || getPath(body, 'parentEntityFilter.filterIds')) {
		throw new Problem(
			"Google gives inventory sources on their own. Remove the other 'File Types', and set 'Include' to Everything.",
		);
	}
	delete body.parentEntityFilter;
	body.inventorySourceFilter = {};
}

const newTask = {
	method: createTask,
	parents: [{ ...owner, label: 'Download From', description: undefined }],
	json: true,
	required: contents,
	prepare: chooseFilter,
	// A second task only makes the same files again.
	repeatable: true,
	entities: () => [],
};

async function collectFile(call: Call, begun: Row, getTask: Method): Promise<Attachment> {
	const ids = { taskId: lastSegment(begun.name) };
	const request = call.to(getTask, { ids: { operationId: ids.taskId } });
	const task = await waitFor(call, begun, {
		title: 'The Structured Data File',
		ids,
		refresh: () => call.google.send(request),
		isFinished: ({ done }) => done === true,
	});
	const resourceName = getPath(task, 'response.resourceName');
	if (task.error || typeof resourceName !== 'string') {
		throw call.google.problemIn(
			task.error ?? {},
			request,
			'The Structured Data File task ended without a file.',
		);
	}
	const data = await call.google.download(call.to(downloadMedia, { ids: { resourceName } }));
	const file = { data, fileName: `sdf-${ids.taskId}.zip`, mimeType: 'application/zip' };
	return new Attachment(file, { ...ids, version: getPath(task, 'metadata.version') ?? null });
}

const returnsZip = { download: true, plain: true, options: [maxWait] };

const within = (name: string, path: string): ColumnSpec => ({
	name,
	value: (task) => getPath(task, path),
});

export const sdf = resource({
	name: 'Structured Data File',
	value: 'sdf',
	description: 'Campaign settings in bulk, as CSV files in a ZIP',
	methods: displayvideo.collection('sdfdownloadtasks.operations'),
	id: false,
	columns: [
		idColumn('taskId'),
		{ name: 'state', value: ({ done, error }) => (error ? 'FAILED' : done ? 'DONE' : 'RUNNING') },
		{ name: 'failure', path: 'error.message' },
		within('version', 'metadata.version'),
		within('createTime', 'metadata.createTime'),
		within('endTime', 'metadata.endTime'),
	],
	operations: [
		action('download', {
			...newTask,
			...returnsZip,
			action: 'Download Structured Data Files',
			description: 'Have Google make the files, wait for them, and return the ZIP',
			uses: [getDownloadTask, downloadMedia],
			run: async (call) =>
				await collectFile(call, await call.google.send(call.request), getDownloadTask),
		}),
		action('createTask', {
			...newTask,
			action: 'Create an SDF download task',
			description: 'Have Google make the files, without waiting for them',
		}),
		action('getTask', {
			...ofTask,
			action: 'Get an SDF task',
			description: 'See how far a download or an upload has come',
		}),
		action('downloadResult', {
			...ofTask,
			...returnsZip,
			label: 'Download Task Result',
			action: 'Download the result of an SDF task',
			description:
				"Wait for a task, and return its ZIP: a download's files, or an upload's results",
			uses: [downloadMedia],
			run: async (call) =>
				await collectFile(call, await call.google.send(call.request), call.request.method),
		}),
	],
});
