import type { Alert } from '../../shared';

export const libraryAlerts: Alert[] = [];
