import { choice, create, getAll, idColumn, remove, resource, update } from '../../shared';
import { accountManagementApi } from '../api';
import { account } from './account';
import { nameIn, switchColumn } from './common';
import { location } from './location';

const ROLES = { MANAGER: 'Manager', OWNER: 'Owner', SITE_MANAGER: 'Site Manager' };

const adminOf = choice({
	name: 'adminOf',
	label: 'Admin Of',
	options: {
		location: { label: 'Location', parents: [location] },
		account: { label: 'Account', parents: [account] },
	},
});

export const admin = resource({
	name: 'Admin',
	description: 'An owner or manager of a location or an account',
	methods: {
		by: {
			location: accountManagementApi.collection('locations.admins'),
			account: accountManagementApi.collection('accounts.admins'),
		},
	},
	parents: [adminOf],
	picker: { title: 'admin' },
	columns: [idColumn('adminId'), 'admin', 'role', switchColumn('pendingInvitation'), 'account'],
	operations: [
		getAll(),
		create({
			label: 'Invite',
			description: 'Invite a person or a location group. Access begins once they accept.',
			json: false,
			allFields: false,
			required: [
				{ path: 'invitee', values: { person: 'Person', group: 'Location Group (Locations Only)' } },
				{
					path: 'admin',
					name: 'email',
					label: 'Email',
					placeholder: 'e.g. manager@example.com',
					show: { invitee: ['person'] },
				},
				{
					path: 'account',
					name: 'groupId',
					label: 'Location Group',
					picker: nameIn('account', account),
					show: { invitee: ['group'] },
				},
				{ path: 'role', values: ROLES },
			],
		}),
		update({
			description: "Change an admin's role",
			json: false,
			allFields: false,
			required: [{ path: 'role', values: { ...ROLES, PRIMARY_OWNER: 'Primary Owner' } }],
		}),
		remove(),
	],
});
