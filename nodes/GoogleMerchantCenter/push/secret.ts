import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

/** Google does not sign its calls, so a secret in the callback URL is all that proves the caller. */
export const SECRET_PARAMETER = 'secret';

export const HIDDEN = '[hidden]';

/** The prefix lets a secret be found in any text, however the URL around it is quoted or encoded. */
export const SECRET_PATTERN = /n8npush[\da-f]{64}/g;

export function newSecret(): string {
	return `n8npush${randomBytes(32).toString('hex')}`;
}

export function withoutSecret(text: string): string {
	return text.replace(SECRET_PATTERN, HIDDEN);
}

/** Digests have one length, which `timingSafeEqual` needs. */
export function isSecret(given: unknown, secret: string | undefined): boolean {
	if (typeof given !== 'string' || !secret) return false;
	const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
	return timingSafeEqual(digest(given), digest(secret));
}
