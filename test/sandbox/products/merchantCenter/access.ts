import { errors } from '../..';
import type { Call, Google } from '../..';

export const ACCOUNTS = 'merchantapi/accounts/v1/accounts';

export function checkAccount(google: Google, accountId: string): void {
	if (google.collection(ACCOUNTS).find(accountId)) return;
	throw errors.merchant(401, 'PERMISSION_DENIED_ACCOUNTS', { ACCOUNT_IDS: `[${accountId}]` });
}

/** Every sub-API refuses an account that the caller cannot see, and does so with a 401. */
export function checkAccess({ google, params }: Call): void {
	if (params.accountId !== undefined) checkAccount(google, params.accountId);
}
