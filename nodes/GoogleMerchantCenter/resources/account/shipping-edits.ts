import { asArray, type Call, Problem, type Row, setPath } from '../../../shared';
import { shown } from '../../../shared/problem';
import { accounts } from '../../api/accounts';

export const shippingMethods = accounts.collection('accounts.shippingSettings');

/** An account that never had shipping settings answers 404, and takes its first under an empty etag. */
export async function currentSettings(call: Call): Promise<Row> {
	return await call.google
		.send(call.to(shippingMethods.getShippingSettings))
		.catch((error: unknown) =>
			error instanceof Problem && error.details.httpStatus === 404
				? { etag: '' }
				: Promise.reject(error),
		);
}

export const servicesOf = (settings: Row): Row[] => asArray(settings.services as Row[] | undefined);

/** The etag makes Google refuse the change if somebody else has made one since the reading. */
async function save(call: Call, current: Row, services: Row[]): Promise<Row> {
	return await call.google.send({ ...call.request, body: { ...current, services } });
}

export async function completeReplacement(call: Call): Promise<void> {
	const { body } = call;
	if (!body.services) {
		throw new Problem(
			"The JSON has no 'services', so all shipping would be removed. If that is meant, give an empty list.",
		);
	}
	body.etag ??= (await currentSettings(call)).etag;
}

const NEEDED_TO_CREATE = {
	deliveryCountries: 'Countries',
	flatRate: 'Flat Rate',
	minTransitDays: 'Transit Days From',
	maxTransitDays: 'Transit Days To',
};

function changed(service: Row, values: Row): Row {
	const { flatRate, minTransitDays, maxTransitDays, minHandlingDays, maxHandlingDays, ...rest } =
		values;
	const result = { ...structuredClone(service), ...rest };
	const days = { minTransitDays, maxTransitDays, minHandlingDays, maxHandlingDays };
	for (const [name, count] of Object.entries(days)) {
		if (count !== undefined) setPath(result, ['deliveryTime', name], count);
	}
	if (!flatRate) return result;
	const { currencyCode = service.currencyCode } = flatRate as Row;
	if (!currencyCode) throw new Problem("'Flat Rate' has no currency. Write it like 4.90 USD.");
	const singleValue = { flatRate: { ...flatRate, currencyCode } };
	return { ...result, currencyCode, rateGroups: [{ singleValue }] };
}

export async function upsertService(call: Call): Promise<Row> {
	const { values } = call;
	const current = await currentSettings(call);
	const isNamed = ({ serviceName }: Row): boolean => serviceName === values.serviceName;
	const services = servicesOf(current);
	const missing = Object.entries(NEEDED_TO_CREATE).filter(([name]) => !(name in values));
	if (!services.some(isNamed)) {
		if (missing.length > 0) {
			const labels = missing.map(([, label]) => `'${label}'`).join(', ');
			throw new Problem(
				`The account has no shipping service ${shown(values.serviceName)}. To create it, also set ${labels}.`,
			);
		}
		services.push({ serviceName: values.serviceName, active: true });
	}
	const edited = services.map((service) => (isNamed(service) ? changed(service, values) : service));
	return servicesOf(await save(call, current, edited)).filter(isNamed)[0];
}

export async function deleteService(call: Call): Promise<Row> {
	const { serviceName } = call.values;
	const current = await currentSettings(call);
	const others = servicesOf(current).filter((service) => service.serviceName !== serviceName);
	if (others.length === servicesOf(current).length) {
		throw new Problem(
			`The account has no shipping service ${shown(serviceName)}. Check its name.`,
			{
				reason: 'NOT_FOUND',
			},
		);
	}
	await save(call, current, others);
	return { deleted: true };
}
