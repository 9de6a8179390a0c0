import type { Alert } from '../../shared';

export const accountAlerts: Alert[] = [];
