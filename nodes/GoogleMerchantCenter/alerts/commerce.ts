import type { Alert } from '../../shared';

export const commerceAlerts: Alert[] = [];
