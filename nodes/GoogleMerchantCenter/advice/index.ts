import type { Advice } from '../../shared';
import { commerceAdvice } from './commerce';

export const advice: Advice[] = [...commerceAdvice];
