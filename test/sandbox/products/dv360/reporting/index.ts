import type { Google } from '../../../google';

export function setUpReporting(_google: Google): void {}
