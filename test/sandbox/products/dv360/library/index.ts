import type { Google } from '../../../google';

export function setUpLibrary(_google: Google): void {}
