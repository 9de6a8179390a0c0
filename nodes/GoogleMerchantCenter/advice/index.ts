import type { Advice } from '../../shared';
import { accessAdvice } from './access';
import { commerceAdvice } from './commerce';
import { limitAdvice } from './limits';
import { requestAdvice } from './requests';

/** The first entry that fits is used, so those that go by the status alone come last. */
export const advice: Advice[] = [
	...commerceAdvice,
	...limitAdvice,
	...requestAdvice,
	...accessAdvice,
];
