import type { Amendments } from '../../shared';

export const buying: Amendments = {};
