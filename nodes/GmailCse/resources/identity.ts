import {
	type Call,
	create,
	type FieldSpec,
	get,
	getAll,
	getPath,
	Problem,
	remove,
	resource,
	type Row,
	update,
} from '../../shared';
import { identities, keyPairs } from '../api';
import { identityAddress, mailbox } from '../mailbox';
import { keyPair } from './keyPair';

const SIGNING = 'signAndEncryptKeyPairs.signingKeyPairId';
const ENCRYPTION = 'signAndEncryptKeyPairs.encryptionKeyPairId';

function keyPairField(path: string, name: string, label: string, keyUse: string): FieldSpec {
	return { path, name, label, picker: keyPair, show: { keyUse: [keyUse] } };
}

const KEY_PAIR_FIELDS: FieldSpec[] = [
	{
		path: 'keyUse',
		label: 'Signing and Encryption',
		values: { single: 'One Key Pair for Both', separate: 'Separate Key Pairs' },
		show: { bodyMode: ['fields'] },
		editor: { noDataExpression: true },
	},
	keyPairField('primaryKeyPairId', 'keyPairId', 'Key Pair', 'single'),
	keyPairField(SIGNING, 'signingKeyPairId', 'Signing Key Pair', 'separate'),
	keyPairField(ENCRYPTION, 'encryptionKeyPairId', 'Encryption Key Pair', 'separate'),
];

async function createIdentity(call: Call): Promise<Row> {
	const keyPairId = call.body.primaryKeyPairId ?? getPath(call.body, SIGNING);
	if (typeof keyPairId !== 'string') {
		throw new Problem(
			"The JSON names no key pair. Add 'primaryKeyPairId' or 'signAndEncryptKeyPairs'.",
		);
	}
	call.body.emailAddress ??= await identityAddress(call, () =>
		call.google.send(call.to(keyPairs.get, { ids: { keyPairId } })),
	);
	return await call.google.send(call.request);
}

export const identity = resource({
	name: 'Identity',
	description: 'Says which key pairs a mailbox signs and encrypts its mail with',
	methods: identities,
	parents: [mailbox],
	id: {
		fills: ['cseEmailAddress', 'emailAddress'],
		description: "An identity's ID is its email address",
		placeholder: 'e.g. legal@example.com',
	},
	picker: { title: 'emailAddress', value: (row) => String(row.emailAddress) },
	columns: [
		'emailAddress',
		'primaryKeyPairId',
		{ name: 'signingKeyPairId', path: SIGNING },
		{ name: 'encryptionKeyPairId', path: ENCRYPTION },
	],
	operations: [
		getAll(),
		get(),
		create({
			description: 'Let a mailbox send encrypted mail with a key pair that it has',
			uses: [keyPairs.get],
			withoutIds: ['identityId'],
			allFields: false,
			required: KEY_PAIR_FIELDS,
			run: createIdentity,
		}),
		update({
			description: 'Switch an identity to other key pairs, as after renewing a certificate',
			allFields: false,
			required: KEY_PAIR_FIELDS,
		}),
		remove({
			notice:
				'The user can send no encrypted mail until a new identity is created. The key pairs stay.',
		}),
	],
});
