import type { Alert } from '../../shared';
import { commerceAlerts } from './commerce';
import { accountAlerts } from './account';

export const alerts: Alert[] = [...commerceAlerts, ...accountAlerts];
