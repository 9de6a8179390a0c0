import { BlockList, isIP } from 'node:net';

import { Problem } from '../../shared';

const PRIVATE_NAME = /^[^.]*$|\.(localhost|local|internal|lan|home\.arpa)$/;

const PRIVATE_NETWORKS = [
	'0.0.0.0/8',
	'10.0.0.0/8',
	'100.64.0.0/10',
	'127.0.0.0/8',
	'169.254.0.0/16',
	'172.16.0.0/12',
	'192.168.0.0/16',
	'::/127',
	'fc00::/7',
	'fe80::/10',
];

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

function isPrivate(hostname: string): boolean {
	const host = hostname.replace(/^\[|\]$|\.$/g, '');
	if (!isIP(host)) return PRIVATE_NAME.test(host);
	const networks = new BlockList();
	for (const [network, prefix] of PRIVATE_NETWORKS.map((range) => range.split('/'))) {
		networks.addSubnet(network, Number(prefix), familyOf(network));
	}
	return networks.check(host, familyOf(host));
}

/** Google might take an address that it cannot reach, and the trigger would then never fire. */
export function checkPublic(webhookUrl: string): void {
	const { protocol, hostname, origin } = new URL(webhookUrl);
	if (protocol === 'https:' && !isPrivate(hostname)) return;
	throw new Problem(
		`Google can only call a public HTTPS address, and this n8n's is ${origin}. Set N8N_WEBHOOK_URL (in older versions, WEBHOOK_URL) to such an address, or use the Google Merchant Center Trigger, which polls and needs none.`,
		{ reason: 'NOT_PUBLIC_HTTPS' },
	);
}
