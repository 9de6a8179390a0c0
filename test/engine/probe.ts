/** The smallest nodes that use each part of the harness, so that its tests do not depend on the product. */
import { JWT } from 'google-auth-library';
import type {
	ICredentialType,
	IExecuteFunctions,
	ILoadOptionsFunctions,
	INodeType,
	IPollFunctions,
} from 'n8n-workflow';
import { clock } from '../../nodes/shared/transport/clock';
import { addCredentialType } from './credential-types';
import { plainDescription } from './node-types';

const API = 'https://displayvideo.googleapis.com/v4';
const SCOPE = 'https://www.googleapis.com/auth/display-video';

const test: ICredentialType['test'] = {
	request: { url: `${API}/partners` },
	rules: [{ type: 'responseCode', properties: { value: 403, message: 'No access' } }],
};

addCredentialType({
	name: 'probeOAuth2Api',
	displayName: 'Probe',
	extends: ['googleOAuth2Api'],
	test,
	properties: [
		{ displayName: 'Scopes', name: 'scopes', type: 'string', default: SCOPE },
		{ displayName: 'Scope', name: 'scope', type: 'hidden', default: '={{ $self.scopes }}' },
	],
});

addCredentialType({
	name: 'probeServiceAccountApi',
	displayName: 'Probe',
	test,
	properties: ['key', 'delegatedEmail'].map((name) => ({
		displayName: name,
		name,
		type: 'string',
		default: '',
	})),
	async authenticate(data, request) {
		const { client_email: email, private_key: key } = JSON.parse(String(data.key));
		const client = new JWT({ email, key, scopes: [SCOPE], subject: String(data.delegatedEmail) });
		const { token } = await client.getAccessToken();
		return { ...request, headers: { Authorization: `Bearer ${token}` } };
	},
});

const credentials = [
	{ name: 'probeOAuth2Api', displayOptions: { show: { authentication: ['oAuth2'] } } },
	{
		name: 'probeServiceAccountApi',
		displayOptions: { show: { authentication: ['serviceAccount'] } },
	},
];

const choice = (name: string, ...values: string[]) => ({
	displayName: name,
	name,
	type: 'options' as const,
	default: values[0],
	options: values.map((value) => ({ name: value, value })),
});

async function get(
	context: IExecuteFunctions | ILoadOptionsFunctions | IPollFunctions,
	path: string,
) {
	const type = Object.keys(context.getNode().credentials!)[0];
	return await context.helpers.httpRequestWithAuthentication.call(context, type, {
		url: `${API}/${path}`,
	});
}

export const probe: INodeType = {
	description: plainDescription('probe', {
		credentials,
		properties: [
			choice('authentication', 'oAuth2', 'serviceAccount'),
			choice('resource', 'partner'),
			choice('operation', 'get', 'wait', 'reverse'),
			{
				displayName: 'Partner',
				name: 'partnerId',
				type: 'resourceLocator',
				default: { mode: 'list', value: '' },
				displayOptions: { show: { operation: ['get'] } },
				modes: [
					{
						displayName: 'List',
						name: 'list',
						type: 'list',
						typeOptions: { searchListMethod: 'partners' },
					},
					{ displayName: 'ID', name: 'id', type: 'string' },
				],
				routing: { request: { url: `=${API}/partners/{{ $value }}` } },
			},
			{
				displayName: 'Options',
				name: 'options',
				type: 'collection',
				default: {},
				options: [{ displayName: 'Note', name: 'note', type: 'string', default: '' }],
			},
		],
	}),
	methods: {
		listSearch: {
			async partners(filter = '') {
				const partners: Array<Record<string, string>> = (await get(this, 'partners')).partners;
				const results = partners.map(({ displayName, partnerId }) => ({
					name: displayName,
					value: partnerId,
				}));
				return { results: results.filter(({ name }) => name.includes(filter)) };
			},
		},
		loadOptions: {
			async operation() {
				return [{ name: 'Current', value: String(this.getCurrentNodeParameter('operation')) }];
			},
		},
	},
	customOperations: {
		partner: {
			async get(this: IExecuteFunctions) {
				const id = this.getNodeParameter('partnerId', 0, '', { extractValue: true });
				this.addExecutionHints({ message: 'custom' });
				return [[{ json: await get(this, `partners/${id}`) }]];
			},
			/** All items at once: each makes a request after each of its waits. */
			async wait(this: IExecuteFunctions) {
				const work = this.getInputData().map(async ({ json }) => {
					for (const ms of json.waits as number[]) {
						await clock.sleep(ms, this.getExecutionCancelSignal());
						await get(this, `partners/${json.partnerId}`);
					}
					return { json };
				});
				return [await Promise.all(work)];
			},
			async reverse(this: IExecuteFunctions) {
				const bytes = await this.helpers.getBinaryDataBuffer(0, 'data');
				return [
					[{ json: {}, binary: { data: await this.helpers.prepareBinaryData(bytes.reverse()) } }],
				];
			},
		},
	},
};

/** Counts its polls, and emits when the number of partners has changed. */
export const pollingProbe: INodeType = {
	description: plainDescription('pollingProbe', {
		polling: true,
		credentials,
		properties: [choice('authentication', 'oAuth2', 'serviceAccount')],
	}),
	async poll() {
		const state = this.getWorkflowStaticData('node');
		const count = (await get(this, 'partners')).partners.length;
		const isNews = this.getMode() === 'manual' || (state.count ?? count) !== count;
		Object.assign(state, { count, polls: Number(state.polls ?? 0) + 1 });
		return isNews ? [[{ json: { count } }]] : null;
	},
};

export const webhookProbe: INodeType = {
	description: plainDescription('webhookProbe', {
		webhooks: [{ name: 'default', httpMethod: 'POST', responseMode: 'onReceived', path: 'push' }],
	}),
	webhookMethods: {
		default: {
			async checkExists() {
				return 'url' in this.getWorkflowStaticData('node');
			},
			async create() {
				this.getWorkflowStaticData('node').url = this.getNodeWebhookUrl('default');
				return true;
			},
			async delete() {
				return delete this.getWorkflowStaticData('node').url;
			},
		},
	},
	async webhook() {
		if ('secret' in this.getQueryData()) return { workflowData: [[{ json: this.getBodyData() }]] };
		this.getResponseObject().status(403).end();
		return { noWebhookResponse: true };
	},
};
