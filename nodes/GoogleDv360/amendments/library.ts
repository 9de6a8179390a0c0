import type { Amendments } from '../../shared';

export const library: Amendments = {};
