import type { Resource } from '../../../shared';
import { account } from './account';

export const accountResources: Resource[] = [account];
