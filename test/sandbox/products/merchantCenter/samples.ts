import type { Google } from '../..';
import { ACCOUNTS } from './access';

export const sampleAccount = (accountId: string, accountName: string) => ({
	name: `accounts/${accountId}`,
	accountId,
	accountName,
	languageCode: 'en-US',
	timeZone: { id: 'America/New_York' },
});

export function seed(google: Google): void {
	google
		.collection(ACCOUNTS)
		.add(
			sampleAccount('5000', 'Example Retail Group'),
			sampleAccount('5001', 'Example Home'),
			sampleAccount('5002', 'Example Outdoor'),
			sampleAccount('5003', 'Example Outlet'),
		);
}
