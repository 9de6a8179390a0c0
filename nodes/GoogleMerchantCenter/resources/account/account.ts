import { get, getAll, resource } from '../../../shared';
import { accounts } from '../../api/accounts';

export const account = resource({
	name: 'Account',
	methods: accounts.collection('accounts'),
	id: { numeric: true },
	picker: { title: 'accountName' },
	columns: ['accountId', 'accountName'],
	operations: [getAll(), get()],
});
