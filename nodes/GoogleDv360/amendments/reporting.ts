import type { Amendments } from '../../shared';

export const reporting: Amendments = {};
