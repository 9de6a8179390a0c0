import type { Alert } from '../../shared';
import { buyingAlerts } from './buying';
import { libraryAlerts } from './library';

export const alerts: Alert[] = [...buyingAlerts, ...libraryAlerts];
