import type { Google } from '../../..';
import { setUpInvoices } from './invoices';
import { setUpQueries } from './queries';
import { setUpReachForecasts } from './reach-forecasts';
import { setUpSdf } from './sdf';

export function setUpReporting(google: Google): void {
	setUpQueries(google);
	setUpSdf(google);
	setUpInvoices(google);
	setUpReachForecasts(google);
}
