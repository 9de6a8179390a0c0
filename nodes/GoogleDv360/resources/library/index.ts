import type { Resource } from '../../../shared';

export const library: Resource[] = [];
