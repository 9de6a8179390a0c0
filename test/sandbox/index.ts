import { Sandbox } from './sandbox';

export { badFilter, comparisonsOf, parseFilter, satisfies, type Filter } from './api/filter';
export { create, patch, read, target } from './api/generic';
export { applyMask } from './api/masks';
export { page } from './api/pages';
export { checkBody } from './api/schema';
export type { Api, Call, Handler, Product, Rules } from './api/types';
export { errors, GoogleError } from './errors';
export { faults, type Fault, type Trigger } from './faults';
export type { Google } from './google';
export { selfSignedCertificate } from './http/certificate';
export { Reply, type Exchange, type Row } from './http/messages';
export { quotas, type Quota } from './quotas';
export type { Collection } from './store';
export type { Sandbox };

export async function startSandbox(): Promise<Sandbox> {
	return await Sandbox.start();
}
