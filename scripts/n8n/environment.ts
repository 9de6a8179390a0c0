import { PATH } from './command';
import { LOOPBACK } from './ports';

export type Environment = Record<string, string | undefined>;

/** Everything in n8n that calls out by itself, or puts a survey or a banner over the editor. */
const QUIET: Environment = {
	N8N_AI_GATEWAY_ENABLED: 'false',
	N8N_DIAGNOSTICS_ENABLED: 'false',
	N8N_DYNAMIC_BANNERS_ENABLED: 'false',
	N8N_HIRING_BANNER_ENABLED: 'false',
	N8N_LICENSE_AUTO_RENEW_ENABLED: 'false',
	N8N_PERSONALIZATION_ENABLED: 'false',
	N8N_TEMPLATES_ENABLED: 'false',
	N8N_VERIFIED_PACKAGES_ENABLED: 'false',
	N8N_VERSION_NOTIFICATIONS_ENABLED: 'false',
	N8N_VERSION_NOTIFICATIONS_WHATS_NEW_ENABLED: 'false',
};

/** Modules that have no switch of their own. n8n 1 lacks them, and refuses unknown names. */
const CALLING_MODULES = ['instance-ai', 'mcp-registry'];

/**
 * Nothing else is inherited: N8N_* and DB_* variables in the user's shell belong to their own n8n,
 * whose database a test must never open.
 */
export function baseEnvironment(version: string, userFolder: string, port: number): Environment {
	return {
		PATH,
		HOME: userFolder,
		TMPDIR: process.env.TMPDIR,
		NO_COLOR: '1',
		GENERIC_TIMEZONE: 'UTC',
		N8N_USER_FOLDER: userFolder,
		N8N_HOST: LOOPBACK,
		N8N_LISTEN_ADDRESS: LOOPBACK,
		N8N_PORT: String(port),
		N8N_SECURE_COOKIE: 'false',
		N8N_UNVERIFIED_PACKAGES_ENABLED: 'true',
		...QUIET,
		...(version.startsWith('1.') ? {} : { N8N_DISABLED_MODULES: CALLING_MODULES.join(',') }),
	};
}
