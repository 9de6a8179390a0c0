import { createHash } from 'node:crypto';
import type { JWT } from 'google-auth-library';

import { getPath } from '../json';
import { Problem } from '../problem';
import { namedFailure } from '../transport/failure';
import { FailedAttempt } from '../transport/retry';
import { readKey, type ServiceAccountKey } from './key';

interface Signer {
	key: ServiceAccountKey;
	client: JWT;
	/** Shared, so that items that start together ask for one token. */
	pending?: Promise<string>;
}

/** Enough for a run over a large domain's mailboxes, each of which has a token of its own. */
const MOST_SIGNERS = 5000;
const TOKEN_TIMEOUT_MS = 60_000;

const signers = new Map<string, Signer>();

function newClient(key: ServiceAccountKey, scopes: string[], subject?: string): JWT {
	// eslint-disable-next-line @typescript-eslint/no-require-imports -- Loaded on first use, to keep it out of n8n's start.
	const library = require('google-auth-library') as typeof import('google-auth-library');
	const { email, privateKey, keyId } = key;
	return new library.JWT({
		email,
		key: privateKey,
		keyId,
		scopes,
		subject,
		transporterOptions: { timeout: TOKEN_TIMEOUT_MS },
	});
}

/** The library's error holds the signed assertion, so only Google's reason is taken from it. */
function refused(error: unknown, { key }: Signer, scopes: string[], subject?: string): Error {
	const status = Number(getPath(error, 'response.status') ?? (error as { status?: number }).status);
	if (!(status >= 400 && status < 500) || status === 429) {
		return new FailedAttempt(namedFailure('NETWORK_ERROR', { unsent: true }));
	}
	const data = (error as { response?: { data?: unknown } }).response?.data;
	const reason = String(getPath(data, 'error') ?? 'SIGN_IN_FAILED');
	const said = getPath(data, 'error_description');
	const message =
		reason === 'unauthorized_client' || reason === 'access_denied'
			? `The service account may not act as ${subject ?? 'itself'}. In the Google Admin console, under Domain-wide delegation, add the client ID ${key.clientId ?? `of ${key.email}`} with the scopes ${scopes.join(',')}`
			: `Google did not accept the service account ${key.email}. Check that its key has not been deleted${subject ? `, and that the user ${subject} exists` : ''}.`;
	return new Problem(message, {
		reason,
		httpStatus: status,
		description: said ? `Google says: ${String(said)}` : undefined,
	});
}

/** An access token, kept until it expires. `rejected` is one that Google has just turned down. */
export async function accessToken(
	keyFile: unknown,
	scopes: string[],
	subject?: string,
	rejected?: string,
): Promise<string> {
	const identity = createHash('sha256')
		.update(JSON.stringify([keyFile, scopes, subject]))
		.digest('hex');
	let signer = signers.get(identity);
	if (!signer) {
		const key = readKey(keyFile);
		if (signers.size >= MOST_SIGNERS) signers.delete(signers.keys().next().value!);
		signers.set(identity, (signer = { key, client: newClient(key, scopes, subject) }));
	}
	const current = signer;
	// The library has no call that forgets a token, so the client is replaced.
	if (rejected && current.client.credentials.access_token === rejected) {
		current.client = newClient(current.key, scopes, subject);
		current.pending = undefined;
	}
	current.pending ??= current.client
		.getAccessToken()
		.then(
			({ token }) => token!,
			(error: unknown) => Promise.reject(refused(error, current, scopes, subject)),
		)
		.finally(() => (current.pending = undefined));
	return await current.pending;
}
