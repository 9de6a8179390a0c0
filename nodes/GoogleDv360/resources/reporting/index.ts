import type { Resource } from '../../../shared';

export const reporting: Resource[] = [];
