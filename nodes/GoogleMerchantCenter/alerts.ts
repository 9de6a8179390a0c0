import type { Alert } from '../shared';

export const alerts: Alert[] = [];
