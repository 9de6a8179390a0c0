import type { Advice } from '../../shared';

export const commerceAdvice: Advice[] = [];
