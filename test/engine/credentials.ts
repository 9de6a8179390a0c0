import { randomUUID } from 'node:crypto';
import { NodeHelpers, Workflow } from 'n8n-workflow';
import type { IHttpRequestOptions, INode, INodeCredentialsDetails } from 'n8n-workflow';
import type { Row, Sandbox } from '../sandbox';
import { credentialProperties, credentialType, parentTypes } from './credential-types';
import { PACKAGE, plainDescription, registryOf } from './node-types';
import type { VirtualClock } from './virtual-clock';

export class Credential {
	id: string = randomUUID();
	readonly name = 'Sandbox account';

	constructor(
		readonly type: string,
		public data: Row,
	) {}
}

const HOLDER: INode = {
	id: '1',
	name: 'Holder',
	type: `${PACKAGE}.holder`,
	typeVersion: 1,
	position: [0, 0],
	parameters: {},
};

/** Stored data with its defaults filled in and its expressions on `$self` worked out. */
export function resolvedData(type: string, stored: Row): Row {
	const data = NodeHelpers.getNodeParameters(
		credentialProperties(type),
		stored,
		true,
		false,
		null,
		null,
	)!;
	if (stored.oauthTokenData) data.oauthTokenData = stored.oauthTokenData;
	const nodeTypes = registryOf([{ description: plainDescription('holder') }]);
	const { expression } = new Workflow({
		nodes: [HOLDER],
		connections: {},
		active: false,
		nodeTypes,
	});
	return expression.getComplexParameterValue(
		HOLDER,
		data,
		'internal',
		{},
		undefined,
		undefined,
		data,
	) as Row;
}

/** The part of n8n's CredentialsHelper that n8n-core calls, over credentials held in memory. */
export class CredentialStore {
	private readonly byId = new Map<string | null, Credential>();
	private readonly defaults = new Map<string, Credential>();

	constructor(
		private readonly sandbox: Sandbox,
		private readonly clock: VirtualClock,
	) {}

	reset(): void {
		this.defaults.clear();
	}

	/** A new, connected credential. `overrides` replace fields of its data. */
	create(type: string, overrides: Row = {}): Credential {
		const connected = parentTypes(type).includes('oAuth2Api')
			? this.sandbox.oAuth2Credential(resolvedData(type, overrides).scope)
			: this.sandbox.serviceAccountCredential();
		const credential = new Credential(type, { ...connected, ...overrides });
		this.byId.set(credential.id, credential);
		return credential;
	}

	/** Within one test, equal overrides give the same credential. */
	fitting(type: string, wanted: Credential | Row = {}): Credential {
		if (wanted instanceof Credential) {
			// A test may have given it the ID that stored data names.
			this.byId.set(wanted.id, wanted);
			return wanted;
		}
		const key = JSON.stringify([type, wanted]);
		if (!this.defaults.has(key)) this.defaults.set(key, this.create(type, wanted));
		return this.defaults.get(key)!;
	}

	getParentTypes = parentTypes;
	getCredentialsProperties = credentialProperties;
	isCredentialUsableByNode = () => true;
	preAuthentication = async () => undefined;
	runPreAuthentication = async () => undefined;

	async getDecrypted(
		_context: unknown,
		{ id }: INodeCredentialsDetails,
		type: string,
		_mode: string,
		_input?: unknown,
		raw = false,
	) {
		const data = structuredClone(this.byId.get(id)!.data);
		return raw ? data : resolvedData(type, data);
	}

	async updateCredentialsOauthTokenData({ id }: INodeCredentialsDetails, _type: string, data: Row) {
		this.byId.get(id)!.data.oauthTokenData = data.oauthTokenData;
	}

	async authenticate(data: Row, type: string, request: IHttpRequestOptions) {
		const { authenticate } = credentialType(type);
		if (typeof authenticate !== 'function')
			throw new Error(`${type} has no authenticate function.`);
		// Signing may load modules from disk, which the clock cannot tell from having nothing to do.
		return await this.clock.standStillFor(authenticate(data, request));
	}
}
