import type { Resource } from '../../../shared';
import { invoice } from './invoice';
import { reachForecast } from './reachForecast';
import { report } from './report';
import { reportQuery } from './reportQuery';
import { sdf } from './sdf';

export const reporting: Resource[] = [report, reportQuery, sdf, invoice, reachForecast];
