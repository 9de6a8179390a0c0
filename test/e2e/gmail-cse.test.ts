import { selfSignedCertificate } from '../sandbox';
import { chain, n8n, node, sandbox } from './shared';

const TYPE = 'gmailCseServiceAccountApi';

async function serviceAccount(fields: object) {
	return await n8n.createCredential(TYPE, { ...sandbox.serviceAccountCredential(), ...fields });
}

test('two mailboxes each get a key pair and an identity under their own token', async () => {
	const mailboxes = ['sales@example.com', 'press@example.com'];
	const { id, name } = await serviceAccount({ actAsAnyUser: true });
	const step = (title: string, parameters: object) =>
		node(
			'gmailCse',
			{ authentication: 'serviceAccount', ...parameters },
			{ name: title, credentials: { [TYPE]: { id, name } } },
		);
	const steps = [
		step('Create', {
			resource: 'keyPair',
			operation: 'create',
			userId: '={{ $json.mailbox }}',
			certificate: '={{ $json.certificate }}',
			keyServiceUrl: 'https://keys.example.com/v1',
			wrappedKey: '=wrapped-for-{{ $json.mailbox }}',
			createIdentity: true,
		}),
		step('Key pairs', { resource: 'keyPair', operation: 'getAll', userId: '={{ $json.userId }}' }),
		step('Identities', {
			resource: 'identity',
			operation: 'getAll',
			userId: '={{ $json.userId }}',
		}),
	];
	const notAfter = new Date('2099-01-31T00:00:00Z');
	const input = mailboxes.map((mailbox) => ({
		mailbox,
		certificate: selfSignedCertificate({ subject: mailbox, notAfter }).cert,
	}));

	const execution = await n8n.run(chain(steps, { input }));

	expect(execution.error).toBeUndefined();
	const keyPairs = execution.rows('Key pairs');
	expect(keyPairs).toEqual(execution.rows('Create'));
	expect(keyPairs).toMatchObject(
		mailboxes.map((userId) => ({ userId, expireTime: notAfter.toISOString() })),
	);
	expect(JSON.stringify(keyPairs)).not.toContain('wrapped-for');
	expect(execution.rows('Identities')).toMatchObject(
		keyPairs.map(({ userId, keyPairId }) => ({
			emailAddress: userId,
			primaryKeyPairId: keyPairId,
		})),
	);
	expect(sandbox.tokenRequests.map(({ subject }) => subject).sort()).toEqual(mailboxes.toSorted());
});

test("the credential's test says what to set up", async () => {
	const delegated = await serviceAccount({ delegatedEmail: 'owner@example.com' });

	expect((await n8n.testCredential(await serviceAccount({}))).message).toMatch(/Delegated Email/);
	sandbox.auth.delegatedScopes = [];
	expect((await n8n.testCredential(delegated)).message).toMatch(/client ID \d+.*settings\.basic/);
	sandbox.auth.delegatedScopes = ['gmail.settings.basic'];
	expect((await n8n.testCredential(delegated)).status).toBe('OK');
});

test('the HTTP Request node can borrow the credential for encryption settings only', async () => {
	const request = (path: string) =>
		node(
			'n8n-nodes-base.httpRequest',
			{
				url: `https://gmail.googleapis.com/gmail/v1/users/me/settings/${path}`,
				authentication: 'predefinedCredentialType',
				nodeCredentialType: TYPE,
			},
			{ typeVersion: 4.2 },
		);

	const allowed = await n8n.run(chain([request('cse/identities')]));
	const refused = await n8n.run(chain([request('cse/../filters')]));

	expect(allowed.rows()).toMatchObject([
		{ cseIdentities: [{ emailAddress: 'owner@example.com' }] },
	]);
	expect(JSON.stringify(refused.error)).toMatch(/only requests for identities and key pairs/);
	expect(sandbox.requests).toHaveLength(1);
});
