import type { Resource } from '../../../shared';

export const commerceResources: Resource[] = [];
