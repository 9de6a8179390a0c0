import type { Resource } from '../../../shared';
import { advertiser } from './advertiser';
import { creative } from './creative';
import { lineItem } from './lineItem';
import { partner } from './partner';

export const buying: Resource[] = [lineItem, advertiser, creative, partner];
