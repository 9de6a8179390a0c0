import { DOORS, fileItem, useEngine } from '../../engine';
import { errors, faults, quotas, type Row } from '../../sandbox';
import {
	ACCOUNT,
	ACCOUNTS,
	BAKERY,
	CAFE,
	HOTEL,
	KIOSK,
	locationsAt,
	reviewsAt,
	v4Name,
} from '../../sandbox/products/businessProfile/addresses';
import { sampleLocation, sampleReview } from '../../sandbox/products/businessProfile/samples';
import { PIN } from '../../sandbox/products/businessProfile/verifications';
import { column, locationIds, step } from './steps';

const engine = useEngine();
const accountId = ACCOUNT;
const bakery = { accountId, locationId: BAKERY };

const rows = (...options: Parameters<typeof step>) => engine.rows(step(...options));
const message = async (...options: Parameters<typeof step>) =>
	(await engine.failure(step(...options))).message;
const last = () => engine.sandbox.requests.at(-1)!;
const locations = () => engine.sandbox.collection(locationsAt());
const each = (...rowsIn: Row[]) => ({ items: rowsIn.map((json) => ({ json })) });

async function picked(run: string, parameters: Row, parameter: string, filter?: string) {
	const { results } = await engine.search({ ...step(run, parameters), parameter, filter });
	return results;
}

describe.each([
	{
		resource: 'account',
		page: 20,
		ids: {},
		address: ACCOUNTS,
		make: (id: string) => ({ name: `accounts/${id}` }),
	},
	{
		resource: 'location',
		page: 100,
		ids: { accountId },
		address: locationsAt(),
		make: sampleLocation,
	},
	{
		resource: 'review',
		page: 50,
		ids: bakery,
		address: reviewsAt(BAKERY),
		make: (id: string) => sampleReview(BAKERY, id),
	},
])('the list of $resource rows', ({ resource, page, ids, address, make }) => {
	const all = locationIds(2 * page + 1);
	const list = async (parameters: Row, door?: (typeof DOORS)[number]) =>
		column(await rows(`${resource}.getAll`, { ...ids, ...parameters }, { door }), `${resource}Id`);
	const pageSizes = () => engine.sandbox.requests.map(({ query }) => Number(query.pageSize));

	beforeEach(() => {
		engine.sandbox.collection(address).generate(all.length, (index) => make(all[index]));
	});

	it.each(DOORS)('has every row once, in order, in the fewest requests (%s)', async (door) => {
		expect(await list({ returnAll: true }, door)).toEqual(all);
		expect(pageSizes()).toEqual([page, page, page]);
	});

	it('stops at the limit', async () => {
		expect(await list({ limit: page + 1 })).toEqual(all.slice(0, page + 1));
		expect(pageSizes()).toEqual([page, 1]);
	});

	it('gives no item when it is empty', async () => {
		engine.sandbox.collection(address).clear();
		expect(await list({})).toEqual([]);
	});
});

describe('a project that is not set up', () => {
	it("is told at the first request that it needs Google's approval", async () => {
		engine.sandbox.inject(errors.zeroQuota(), { times: Infinity });

		expect(await message('account.getAll')).toMatch(/needs Google's approval.*prereqs/);
		expect(engine.sandbox.requests).toHaveLength(1);
	});

	it('is told which API to enable for reviews, and where', async () => {
		const disabled = errors.serviceDisabled('mybusiness.googleapis.com', 'Google My Business API');
		engine.sandbox.inject(disabled, { method: 'reviews.list', times: Infinity });

		expect(await rows('location.getAll', { accountId })).toHaveLength(4);
		expect(await message('review.getAll', bakery)).toMatch(
			/^Google My Business API is not enabled.* https:\S+mybusiness\.googleapis\.com/,
		);
		expect(engine.sandbox.requestsTo('reviews.list')).toHaveLength(1);
	});
});

describe('locations', () => {
	it.each(['simplified', 'flat', 'raw'])('have a read mask on every page (%s)', async (output) => {
		locations().add(...locationIds(97).map((id) => sampleLocation(id)));

		const [first] = await rows('location.getAll', { accountId, returnAll: true, output });

		expect(first.title).toBe('Harbor Bakery');
		const [mask, ...others] = engine.sandbox.requests.map(({ query }) => query.readMask);
		expect(others).toEqual([mask]);
		expect(mask.includes('regularHours')).toBe(output !== 'simplified');
	});

	it('are one line each, with the ID as text', async () => {
		expect(await rows('location.get', { locationId: CAFE })).toEqual([
			{
				locationId: CAFE,
				title: 'Harbor Café Riverside',
				storeCode: 'PDX-002',
				address: '24 Example Street, Portland, OR, 97204',
				primaryPhone: '+1 503 555 0102',
				websiteUri: 'https://example.com/',
				category: 'Cafe',
				status: 'OPEN',
				verified: true,
				changedByGoogle: true,
			},
		]);
	});

	it('are picked by title or address, also where no account is asked for', async () => {
		const hotel = expect.stringMatching(/^Harbor Hotel · 36 Example Street, Portland/);

		expect(await picked('review.getAll', { accountId }, 'locationId', 'hotel')).toEqual([
			{ name: hotel, value: HOTEL },
		]);
		expect(await picked('location.get', {}, 'locationId', '36 example')).toEqual([
			{ name: hotel, value: HOTEL },
		]);
	});

	it('are found by any form of their name, in both versions of the API', async () => {
		const names = [` ${CAFE} `, `locations/${CAFE}`, v4Name(CAFE)];
		const items = each(...names.map((name) => ({ name })));
		const locationId = '={{ $json.name }}';

		await rows('location.get', { locationId }, items);
		await rows('review.getAll', { accountId: `accounts/${ACCOUNT}`, locationId }, items);

		expect(column(engine.sandbox.requests, 'path')).toEqual([
			...names.map(() => `/v1/locations/${CAFE}`),
			...names.map(() => `/v4/${v4Name(CAFE)}/reviews`),
		]);
	});

	it.each([
		[{ title: 'café', locality: 'portland' }, [CAFE]],
		[{ title: '" OR title:"Harbor' }, []],
		[{ categories: 'Cafe' }, [BAKERY, CAFE]],
		[{ storeCode: 'PDX-001, PDX-003', status: ['OPEN'] }, [BAKERY, HOTEL]],
		[{ labels: 'Flagship', primaryPhone: '+15035550101' }, [BAKERY]],
		[
			{
				regionCode: 'US',
				administrativeArea: 'OR',
				postalCode: '97204',
				placeId: 'ChIJ-sample-003',
			},
			[HOTEL],
		],
		[{ distance: '45.5, -122.68, 8' }, [BAKERY, CAFE]],
	])('are filtered by %j', async (filters, ids) => {
		expect(column(await rows('location.getAll', { accountId, filters }), 'locationId')).toEqual(
			ids,
		);
	});

	it('take only numbers as a distance', async () => {
		const filters = { distance: '45.5, -122.68, 8 OR title:x' };

		expect(await message('location.getAll', { accountId, filters })).toMatch(/^'Within Distance'/);
	});

	it('keep the rest of a group of which one field changes', async () => {
		const { storefrontAddress } = locations().get(BAKERY);
		const updateFields = {
			primaryPhone: '+1 503 555 0000',
			postalCode: '97205',
			primaryCategory: 'hotel',
		};

		await rows('location.update', { locationId: BAKERY, updateFields });

		expect(locations().get(BAKERY)).toMatchObject({
			phoneNumbers: { primaryPhone: '+1 503 555 0000', additionalPhones: ['+1 503 555 0199'] },
			storefrontAddress: { ...storefrontAddress, postalCode: '97205' },
			categories: {
				primaryCategory: { displayName: 'Hotel' },
				additionalCategories: [{ displayName: 'Cafe' }],
			},
		});
	});

	it.each(['simplified', 'flat', 'raw'])('can be fed back (%s)', async (output) => {
		const get = async () => (await rows('location.get', { locationId: BAKERY, output }))[0];
		const edited = { ...(await get()), title: 'Harbor Bread' };

		await rows('location.update', {
			locationId: BAKERY,
			bodyMode: 'json',
			body: JSON.stringify(edited),
		});

		expect(await get()).toMatchObject(edited);
	});

	it('are created once when the first reply is lost', async () => {
		engine.sandbox.inject(faults.cutAfter(), { method: 'locations.create' });
		const additionalFields = { locality: 'Astoria', regionCode: 'US' };

		await rows('location.create', {
			accountId,
			title: 'Pier',
			primaryCategory: 'cafe',
			additionalFields,
		});

		expect(engine.sandbox.requests).toHaveLength(2);
		expect(
			locations()
				.all()
				.filter(({ title }) => title === 'Pier'),
		).toHaveLength(1);
	});

	it('are edited ten times a minute each, in order, whatever pace is asked for', async () => {
		engine.sandbox.enforce(quotas.businessProfile());
		const edits = Array.from({ length: 12 }, (_, number) => ({ id: BAKERY, code: `B${number}` }));
		const start = engine.now();

		await rows(
			'location.update',
			{
				locationId: '={{ $json.id }}',
				updateFields: { storeCode: '={{ $json.code }}' },
				options: { requestsPerMinute: 6000 },
			},
			each(...edits, { id: CAFE, code: 'C' }),
		);

		const { requests } = engine.sandbox;
		const late = requests.filter(({ startedAt }) => startedAt >= start + 60_000);
		expect(column(requests, 'status')).toEqual(Array(13).fill(200));
		expect(late.map(({ body }) => body!.storeCode)).toEqual(['B10', 'B11']);
	});
});

describe('hours', () => {
	const dates = (...values: string[][]) => ({
		locationId: BAKERY,
		dates: { values: values.map(([date, hours]) => ({ date, hours })) },
	});

	it('change on the days that are given, and stay on the others', async () => {
		const [row] = await rows('location.updateHours', {
			locationId: BAKERY,
			monday: 'closed',
			sunday: '9am-12pm, 6pm-2am',
		});

		expect(row).toMatchObject({
			'hours.monday': 'closed',
			'hours.tuesday': '07:00-17:30',
			'hours.sunday': '09:00-12:00, 18:00-02:00',
		});
		expect(await rows('location.get', { locationId: BAKERY, output: 'flat' })).toMatchObject([row]);
	});

	it('are set for one service without touching the main ones or another service', async () => {
		const { regularHours } = structuredClone(locations().get(BAKERY));
		const set = (hoursType: string) => ({
			locationId: BAKERY,
			friday: '10:00-14:00',
			additionalFields: { hoursType },
		});

		await rows('location.updateHours', set('pickup'));
		const [row] = await rows('location.updateHours', set('Delivery'));

		expect(row).toMatchObject({ 'hours.friday': '10:00-14:00', 'hours.monday': 'closed' });
		expect(locations().get(BAKERY)).toMatchObject({
			regularHours,
			moreHours: [{ hoursTypeId: 'PICKUP' }, { hoursTypeId: 'DELIVERY' }],
		});
		expect(await message('location.updateHours', set('brunch'))).toContain("'Hours Type'");
	});

	it('are added and removed for single dates, a sheet row at a time', async () => {
		const result = await rows(
			'location.updateSpecialHours',
			dates(['={{ $json.date }}', '={{ $json.hours }}']),
			each({ date: '31.12.2026', hours: '8pm-1am' }, { date: '2026-12-25', hours: 'Regular' }),
		);

		expect(column(result, 'hours.special')).toEqual([
			'2026-12-25: closed; 2026-12-31: 20:00-01:00',
			'2026-12-31: 20:00-01:00',
		]);
	});

	it('replace all other dates when asked to', async () => {
		const only = { ...dates(['2027-01-01', '24 hours']), options: { replaceAll: true } };

		const [row] = await rows('location.updateSpecialHours', only);

		expect(row['hours.special']).toBe('2027-01-01: 00:00-24:00');
	});

	it.each([
		['updateHours', { locationId: BAKERY }, /nothing to update/],
		['updateHours', { locationId: BAKERY, friday: '9-5' }, /^'Friday' .*morning or evening/],
		['updateSpecialHours', dates(['2027-01-01', '']), /^'Dates, row 1: Hours' is empty/],
		['updateSpecialHours', dates(['2027-01-01', '13:00-12:00']), /too far into the next day/],
		[
			'updateSpecialHours',
			dates(['2027-01-01', 'closed'], ['1.1.2027', '9am-1pm']),
			/2027-01-01 twice/,
		],
	])('are refused before any request: %s %#', async (operation, parameters, expected) => {
		expect(await message(`location.${operation}`, parameters)).toMatch(expected);
		expect(engine.sandbox.requests).toEqual([]);
	});

	it('explain that special ones need regular ones', async () => {
		const parameters = { ...dates(['2027-01-01', 'closed']), locationId: HOTEL };

		expect(await message('location.updateSpecialHours', parameters)).toContain('Set those first');
	});
});

describe('attributes', () => {
	const setting = (values: Row) => ({
		locationId: BAKERY,
		attributes: {
			values: Object.entries(values).map(([attributeId, value]) => ({ attributeId, value })),
		},
	});

	async function stored() {
		const all = await rows('attribute.getAll', { locationId: BAKERY });
		return Object.fromEntries(all.map(({ attributeId, value }) => [attributeId, value]));
	}

	it('take each type of value as people write it, and leave the others', async () => {
		await rows(
			'attribute.update',
			setting({
				has_delivery: 'YES',
				wi_fi: 'free',
				pay_credit_card_types_accepted: 'Visa, not American Express',
			}),
		);

		expect(await stored()).toEqual({
			has_delivery: true,
			url_menu: 'https://example.com/menu',
			wi_fi: 'free_wi_fi',
			pay_credit_card_types_accepted: 'visa, not american_express',
		});
	});

	it('take several links, which may hold commas', async () => {
		await rows(
			'attribute.update',
			setting({ url_menu: 'https://example.com/a,b, https://example.com/c' }),
		);

		expect(last().body!.attributes[0].uriValues).toEqual([
			{ uri: 'https://example.com/a,b' },
			{ uri: 'https://example.com/c' },
		]);
	});

	it('are deleted one at a time', async () => {
		const deleting = (attributeId: string) => ({ locationId: BAKERY, attributeId });

		expect(await message('attribute.delete', deleting('url_menu,has_delivery'))).toContain(
			'ID of one attribute',
		);
		expect(await rows('attribute.delete', deleting('url_menu'))).toEqual([{ deleted: true }]);
		expect(await stored()).toEqual({ has_delivery: false });
	});

	it.each([
		[{ wi_fi: 'fast' }, 'Use one of: free_wi_fi, paid_wi_fi'],
		[{ requires_masks_customers: 'yes' }, 'this location cannot have'],
	])('refuse %j without saving any', async (values, expected) => {
		expect(
			await message('attribute.update', setting({ has_delivery: 'yes', ...values })),
		).toContain(expected);
		expect(engine.sandbox.requestsTo('updateAttributes')).toEqual([]);
	});

	it('fail when Google answers without one of them', async () => {
		engine.sandbox.on('mybusinessbusinessinformation.locations.updateAttributes', () => ({}));

		expect(await message('attribute.update', setting({ wi_fi: 'Paid' }))).toContain(
			'did not keep wi_fi',
		);
	});
});

describe('reviews', () => {
	const review = { ...bakery, reviewId: 'AbFv-2' };

	it.each(['simplified', 'flat'])('have a number for a rating (%s)', async (output) => {
		expect(await rows('review.get', { ...review, output })).toMatchObject([
			{ ...review, starRating: 1 },
		]);
	});

	it('are picked by their stars and text, and a location without any offers none', async () => {
		expect(
			await picked('review.reply', { accountId, locationId: CAFE }, 'reviewId', 'waited'),
		).toEqual([
			{ name: expect.stringMatching(/^★ · Sample Reviewer · Waited 25/), value: 'CdGw-2' },
		]);
		expect(await picked('review.reply', { accountId, locationId: HOTEL }, 'reviewId')).toEqual([]);
	});

	it('are filtered by rating, reply and date', async () => {
		const createTimeFrom = new Date(engine.now() - 16.5 * 86_400_000).toISOString();
		const filters = { starRating: ['ONE', 'TWO'], hasReply: false, createTimeFrom };

		const found = await rows('review.getAll', { ...bakery, filters, returnAll: true });

		expect(column(found, 'reviewId')).toEqual(['AbFv-2', 'AbFv-5', 'AbFv-16']);
	});

	it('are sorted in the ways that Google has', async () => {
		const sorted = (sort: Row) => ({ accountId, locationId: CAFE, sort });

		expect(column(await rows('review.getAll', sorted({ field: 'rating' })), 'starRating')).toEqual([
			1, 4, 5,
		]);
		expect(
			column(await rows('review.getAll', sorted({ field: 'updateTime' })), 'starRating'),
		).toEqual([5, 1, 4]);
		expect(await message('review.getAll', sorted({ direction: 'asc' }))).toContain(
			'oldest reviews first',
		);
	});

	it("give a location's average, and none where nobody has rated it", async () => {
		const result = await rows(
			'review.getRating',
			{ accountId, locationId: '={{ $json.id }}' },
			each({ id: CAFE }, { id: HOTEL }),
		);

		expect(result).toEqual([
			{ accountId, locationId: CAFE, averageRating: 3.33, totalReviewCount: 3 },
			{ accountId, locationId: HOTEL, averageRating: null, totalReviewCount: 0 },
		]);
	});

	it('come from all verified locations, fifty at a time', async () => {
		const more = locationIds(50);
		for (const id of more) {
			locations().add(sampleLocation(id));
			engine.sandbox.collection(reviewsAt(id)).add(sampleReview(id, `of-${id}`));
		}

		const found = await rows('review.getForLocations', { accountId, returnAll: true });

		expect(new Set(column(found, 'reviewId')).size).toBe(173);
		expect(found).toHaveLength(173);
		expect(new Set(column(found, 'locationId'))).toEqual(new Set([BAKERY, CAFE, ...more]));
		expect(engine.sandbox.requestsTo('batchGetReviews')).toHaveLength(5);
	});

	it('come once from each location that is named', async () => {
		const named = {
			allLocations: false,
			locationIds: `${CAFE}, locations/${HOTEL}, ${v4Name(CAFE)}`,
		};

		const found = await rows('review.getForLocations', {
			accountId,
			...named,
			filters: { starRating: ['ONE'] },
		});

		expect(column(found, 'reviewId')).toEqual(['CdGw-2']);
	});

	it.each(DOORS)('get a reply, which can be deleted (%s)', async (door) => {
		const answer = { reply: 'Sorry — "next" one\'s free 🙂', replyState: 'PENDING' };

		expect(
			await rows('review.reply', { ...review, comment: answer.reply }, { door }),
		).toMatchObject([{ ...review, ...answer }]);
		expect(await rows('review.get', review)).toMatchObject([answer]);
		expect(await rows('review.deleteReply', review, { door })).toEqual([{ deleted: true }]);
		expect(await rows('review.get', review)).toMatchObject([{ reply: null }]);
		expect(await message('review.deleteReply', review)).toContain('the review or its reply');
	});

	it("measure a reply's length in bytes", async () => {
		await rows('review.reply', { ...review, comment: 'é'.repeat(2048) });

		expect(await message('review.reply', { ...review, comment: 'é'.repeat(2049) })).toContain(
			'4098 bytes',
		);
		expect(engine.sandbox.requests).toHaveLength(1);
	});

	it('fail on a reply that Google takes but rejects', async () => {
		engine.sandbox.on('mybusiness.accounts.locations.reviews.updateReply', (_, next) => ({
			...next(),
			reviewReplyState: 'REJECTED',
			policyViolation: 'OFF_TOPIC',
		}));

		expect(await message('review.reply', { ...review, comment: 'Hi' })).toMatch(
			/not public.*OFF_TOPIC/,
		);
	});

	it('name a location that is not verified', async () => {
		expect(await message('review.getAll', { accountId, locationId: KIOSK })).toContain(
			`location ${KIOSK}. Check that it is verified`,
		);
	});
});

describe('posts', () => {
	const march7 = { year: 2027, month: 3, day: 7 };
	const dated = {
		...bakery,
		summary: 'Come',
		title: 'Class',
		start: '2027-03-07 10:00',
		end: '7.3.2027',
	};
	const event = {
		title: 'Class',
		schedule: {
			startDate: march7,
			startTime: { hours: 10, minutes: 0 },
			endDate: march7,
			endTime: { hours: 23, minutes: 59 },
		},
	};

	it.each([
		[
			{
				...bakery,
				topicType: 'STANDARD',
				summary: 'Come',
				additionalFields: {
					buttonUrl: 'https://example.com/',
					photoUrl: 'https://example.com/a,b.jpg',
				},
			},
			{
				callToAction: { actionType: 'LEARN_MORE', url: 'https://example.com/' },
				media: [{ mediaFormat: 'PHOTO', sourceUrl: 'https://example.com/a,b.jpg' }],
			},
		],
		[
			{ ...dated, topicType: 'EVENT', additionalFields: { button: 'CALL', repeat: 'monthly' } },
			{
				callToAction: { actionType: 'CALL' },
				event: { ...event, recurrenceInfo: { monthlyPattern: { dayOfMonth: 7 } } },
			},
		],
		[
			{
				...dated,
				topicType: 'OFFER',
				additionalFields: { couponCode: '007', scheduledTime: '2027-03-01 09:00' },
			},
			{ event, offer: { couponCode: '007' }, scheduledTime: '2027-03-01T00:00:00Z' },
		],
	])('are created of each type: %#', async (parameters, body) => {
		await rows('post.create', parameters, { timezone: 'Asia/Tokyo' });

		expect(last()).toMatchObject({ method: 'POST', path: `/v4/${v4Name(BAKERY)}/localPosts` });
		expect(last().body).toEqual({ topicType: parameters.topicType, summary: 'Come', ...body });
	});

	it('come from a sheet that mixes their types', async () => {
		const cell = (name: string) => `={{ $json.${name} }}`;
		const form = {
			...bakery,
			topicType: cell('type'),
			summary: 'Come',
			title: cell('title'),
			start: cell('day'),
			end: cell('day'),
			additionalFields: { couponCode: cell('code') },
		};
		const sheet = each(
			{ type: 'standard', title: '', day: '', code: '' },
			{ type: 'Offer', title: 'Half off', day: '7.3.2027', code: 'HALF' },
		);

		expect(await rows('post.create', { ...form, output: 'flat' }, sheet)).toMatchObject([
			{ topicType: 'STANDARD', 'event.title': null, 'offer.couponCode': null },
			{ topicType: 'OFFER', 'event.schedule.endDate': '2027-03-07', 'offer.couponCode': 'HALF' },
		]);
	});

	it('need a URL for every button but Call', async () => {
		const parameters = { ...bakery, summary: 'Come', additionalFields: { button: 'BOOK' } };
		const call = {
			...parameters,
			additionalFields: { button: 'CALL', buttonUrl: 'https://example.com/' },
		};

		expect(await message('post.create', parameters)).toMatch(/^'Button URL' is empty/);
		expect(await message('post.create', call)).toContain("Remove 'Button URL'");
	});

	it('change only what is set, and lose their URL with a Call button', async () => {
		const updating = (updateFields: Row) => ({
			...bakery,
			postId: '702',
			updateFields,
			output: 'raw',
		});

		await rows('post.update', updating({ button: 'BOOK', buttonUrl: 'https://example.com/' }));
		const [post] = await rows('post.update', updating({ button: 'CALL', end: '2026-03-08 12:00' }));

		expect(post.callToAction).toEqual({ actionType: 'CALL' });
		expect(post.event).toMatchObject({
			title: 'Sourdough class',
			schedule: { startDate: { day: 7 }, endDate: { day: 8 } },
		});
	});

	it.each(['simplified', 'flat', 'raw'])('can be fed back (%s)', async (output) => {
		const post = { ...bakery, postId: '702', output };
		const [row] = await rows('post.get', post);
		const body = JSON.stringify({ ...row, summary: 'Full' });

		expect(await rows('post.update', { ...post, bodyMode: 'json', body })).toMatchObject([
			{ summary: 'Full' },
		]);
	});

	it('are listed by state, and deleted', async () => {
		const rejected = () => rows('post.getAll', { ...bakery, filters: { state: ['REJECTED'] } });

		expect(column(await rejected(), 'postId')).toEqual(['703']);
		await rows('post.delete', { ...bakery, postId: '703' });
		expect(await rejected()).toEqual([]);
	});
});

describe('media', () => {
	const bytes = Buffer.from([0xff, 0xd8, 0xff, 0x00, 0x0d, 0x0a, 0x80]);
	const file = (mimeType: string) => ({ items: [fileItem(bytes, { mimeType })] });
	const interior = { ...bakery, category: 'INTERIOR' };

	it.each(DOORS)('is uploaded unchanged and published once, through a fault (%s)', async (door) => {
		engine.sandbox.inject(errors.status(503), { method: 'media.upload' });

		const [row] = await rows('media.upload', interior, { ...file('image/jpeg'), door });

		const { path, upload } = engine.sandbox.requestsTo('media.upload')[1];
		expect(path).toMatch(/^\/upload\/v1\/media\/upload-/);
		expect(upload).toEqual({ contentType: 'image/jpeg', bytes });
		expect(row).toMatchObject({ mediaFormat: 'PHOTO', category: 'INTERIOR' });
		expect(column(await rows('media.getAll', bakery), 'mediaId')).toEqual([
			'AF1-801',
			'AF1-802',
			row.mediaId,
		]);
	});

	it('must be a photo or a video', async () => {
		expect(await message('media.upload', interior, file('application/pdf'))).toContain(
			'application/pdf',
		);
		expect(engine.sandbox.requests).toEqual([]);
	});

	it('is added from a URL, moved and deleted', async () => {
		const sourceUrl = 'https://example.com/front.jpg';
		const [{ mediaId }] = await rows('media.create', {
			...interior,
			sourceUrl,
			mediaFormat: 'PHOTO',
		});
		const media = { ...bakery, mediaId };

		await rows('media.update', { ...media, category: 'EXTERIOR' });
		expect(await rows('media.get', media)).toMatchObject([{ category: 'EXTERIOR' }]);
		await rows('media.delete', media);
		expect(await message('media.get', media)).toContain('could not find');
	});

	it("has the customers' apart", async () => {
		const customerMediaId = `${v4Name(BAKERY)}/media/customers/AF1-851`;

		expect(await rows('customerMedia.get', { ...bakery, customerMediaId })).toMatchObject([
			{ customerMediaId: 'AF1-851', authorName: 'Sample Reviewer' },
		]);
	});
});

describe('food menus', () => {
	const dish = {
		section: '={{ $json.section }}',
		dish: '={{ $json.dish }}',
		price: '={{ $json.price }}',
	};

	it('take a sheet of dishes without losing any', async () => {
		const sheet = each(
			{ section: 'bread', dish: ' RYE ', price: '7,50' },
			{ section: 'Drinks', dish: 'Tea', price: 2 },
		);

		await rows('foodMenu.upsertDish', { ...bakery, ...dish }, sheet);

		expect(await rows('foodMenu.getAll', bakery)).toMatchObject([
			{ dish: 'Sourdough', 'price.amount': 8.2 },
			{ dish: 'Rye', 'price.amount': 7.5, allergens: 'WHEAT' },
			{ dish: 'Croissant' },
			{ menu: 'All Day', section: 'Drinks', 'price.amount': 2, 'price.currencyCode': 'USD' },
		]);
	});

	it('need a currency for the first dish', async () => {
		const tea = { accountId, locationId: CAFE, section: 'Drinks', dish: 'Tea' };

		expect(await message('foodMenu.upsertDish', { ...tea, price: '2' })).toContain(
			'needs a currency',
		);
		expect(await rows('foodMenu.upsertDish', { ...tea, price: '2 EUR' })).toMatchObject([
			{ menu: 'Menu', 'price.currencyCode': 'EUR' },
		]);
	});

	it('are copied whole to another location that can have one', async () => {
		const [menus] = await rows('foodMenu.get', bakery);
		const copy = (locationId: string) => ({
			accountId,
			locationId,
			bodyMode: 'json',
			body: JSON.stringify(menus),
		});

		expect(await rows('foodMenu.update', copy(CAFE))).toMatchObject([{ menus: menus.menus }]);
		expect(await message('foodMenu.update', copy(HOTEL))).toContain('cannot have a food menu');
	});
});

describe('performance', () => {
	const metrics = ['CALL_CLICKS', 'WEBSITE_CLICKS'];
	const march = { dateRange: 'custom', startDate: '2026-03-01', endDate: '2026-03-03' };

	it('is a row a day, with 0 where Google gives no value', async () => {
		const series = (dailyMetric: string, values: Array<string | undefined>) => ({
			dailyMetric,
			timeSeries: {
				datedValues: values.map((value, index) => ({
					date: { year: 2026, month: 3, day: index + 1 },
					value,
				})),
			},
		});
		engine.sandbox.on(
			'businessprofileperformance.locations.fetchMultiDailyMetricsTimeSeries',
			() => ({
				multiDailyMetricTimeSeries: [
					{
						dailyMetricTimeSeries: [
							series(metrics[1], ['7', '8', '9']),
							series(metrics[0], ['4', undefined, '6']),
						],
					},
				],
			}),
		);

		const days = await rows('performance.getDailyMetrics', {
			locationId: BAKERY,
			metrics,
			...march,
		});

		expect(days).toEqual(
			[
				['2026-03-01', 4, 7],
				['2026-03-02', 0, 8],
				['2026-03-03', 6, 9],
			].map(([date, callClicks, websiteClicks]) => ({
				rowId: `${BAKERY}/${date}`,
				locationId: BAKERY,
				date,
				callClicks,
				websiteClicks,
			})),
		);
		const { dailyMetrics, ...dates } = last().query;
		expect(dailyMetrics).toEqual(metrics);
		expect(Object.keys(dates)).toEqual(
			Array(6).fill(expect.stringMatching(/^dailyRange\.\w+Date\.\w+$/)),
		);
	});

	it.each([
		['last7Days', 'UTC', '2040-02-22', '2040-02-28'],
		['last7Days', 'Asia/Tokyo', '2040-02-23', '2040-02-29'],
		['lastMonth', 'UTC', '2040-01-01', '2040-01-31'],
		['lastMonth', 'Asia/Tokyo', '2040-02-01', '2040-02-29'],
	])('has %s in %s from %s to %s', async (dateRange, timezone, from, to) => {
		engine.advance(Date.parse('2040-02-29T20:00:00Z') - engine.now());

		const days = await rows(
			'performance.getDailyMetrics',
			{ locationId: BAKERY, dateRange },
			{ timezone },
		);

		expect([days[0].date, days.at(-1)!.date]).toEqual([from, to]);
	});

	it('has search keywords for each month alone, and a bound for a rare one', async () => {
		const months = { startMonth: 'Dec 2025', endMonth: '2026-01' };

		const found = await rows('searchKeyword.getAll', { locationId: BAKERY, ...months });

		expect(found).toHaveLength(8);
		expect([found[0], found[7]]).toMatchObject([
			{ rowId: `${BAKERY}/2025-12/bakery near me`, impressions: 900, impressionsBelow: null },
			{ month: '2026-01', impressions: null, impressionsBelow: 15 },
		]);
	});

	it.each([
		['performance.getDailyMetrics', { ...march, startDate: '2026-03-04' }, 'Start Date'],
		['searchKeyword.getAll', { startMonth: '2006-03' }, 'Start Month'],
	])('refuses a range that is a mistake in %s', async (run, range, label) => {
		expect(await message(run, { locationId: BAKERY, ...range })).toContain(label);
		expect(engine.sandbox.requests).toEqual([]);
	});
});

it('verifies a location, and keeps a wrong code out of the error', async () => {
	const kiosk = { locationId: KIOSK };
	expect(await rows('verification.getStatus', kiosk)).toMatchObject([
		{ verified: false, nextStep: 'verify' },
	]);
	const [{ sentTo }] = await rows('verification.getOptions', kiosk);
	const [{ verificationId }] = await rows('verification.start', {
		...kiosk,
		method: 'EMAIL',
		emailAddress: sentTo,
	});
	const entering = (pin: string) =>
		step('verification.complete', { ...kiosk, verificationId, pin });

	const error = await engine.failure(entering('654321'));
	expect(error.message).toContain('did not accept the code');
	expect(error.description).toContain('[hidden] is not the code');
	expect(await engine.rows(entering(PIN))).toMatchObject([{ verificationId, state: 'COMPLETED' }]);
	expect(await rows('verification.getStatus', kiosk)).toMatchObject([
		{ verified: true, nextStep: null },
	]);
});

it('fails on a verification or a token that Google reports as failed', async () => {
	engine.sandbox.on('mybusinessverifications.locations.verify', () => ({
		verification: { state: 'FAILED' },
	}));

	expect(await message('verification.start', { locationId: KIOSK, method: 'AUTO' })).toContain(
		'verification failed',
	);
	expect(await message('verification.generateToken', { locationId: BAKERY })).toContain('no token');
});

it('says that a category is unknown, which Google answers with an empty list', async () => {
	expect(await message('category.get', { categoryId: 'Moon base' })).toContain(
		'no category gcid:moon_base',
	);
});

it.each([
	[
		'attribute.getAvailable',
		{ locationId: BAKERY },
		{ attributeId: 'wi_fi', group: 'Amenities', choices: 'free_wi_fi, paid_wi_fi' },
	],
	[
		'attribute.getGoogleUpdated',
		{ locationId: BAKERY },
		{ attributeId: 'has_delivery', value: false },
	],
	[
		'category.get',
		{ categoryId: 'bakery' },
		{ categoryId: 'gcid:bakery', hoursTypes: 'DELIVERY, PICKUP' },
	],
	[
		'chain.search',
		{ chainName: 'harbor' },
		{ chainId: '7001', displayName: 'Harbor Bakery', websiteUris: 'https://example.com/' },
	],
	[
		'location.getGoogleUpdated',
		{ locationId: CAFE },
		{ locationId: CAFE, changedFields: 'phoneNumbers', primaryPhone: '+1 503 555 0150' },
	],
	[
		'location.search',
		{ query: 'harbor hotel' },
		{ googleLocationId: 'ChIJ-sample-003', title: 'Harbor Hotel' },
	],
	[
		'lodging.getGoogleUpdated',
		{ locationId: HOTEL },
		{ locationId: HOTEL, changedFields: 'pools.pool' },
	],
	['notificationSetting.get', { accountId }, { accountId, notificationTypes: 'NEW_REVIEW' }],
	['placeActionLink.getTypes', {}, { placeActionType: 'FOOD_ORDERING', displayName: 'Order food' }],
	[
		'verification.getOptions',
		{ locationId: KIOSK },
		{ method: 'ADDRESS', sentTo: '48 Example Street, Portland, OR, 97204', deliveryDays: 5 },
	],
])('has useful columns in %s', async (run, parameters, row) => {
	expect(await rows(run, parameters)).toContainEqual(expect.objectContaining(row));
});

it("changes a hotel's details as of now, and keeps the rest", async () => {
	const updateFields = { checkinTime: '2 pm', petsAllowed: true, freeWifi: false };

	const [row] = await rows('lodging.update', { locationId: HOTEL, updateFields });

	expect(row).toMatchObject({
		checkinTime: '14:00',
		checkoutTime: '11:00',
		petsAllowed: true,
		freeWifi: false,
	});
	expect(Date.parse(row.updateTime)).toBe(engine.now());
	expect(await message('lodging.update', { locationId: HOTEL })).toContain('nothing to update');
	expect(await message('lodging.get', { locationId: BAKERY })).toContain('no lodging details');
});

it.each([
	['account.get', {}, 'accountId', 'Harbor Marketing'],
	['admin.delete', { locationId: BAKERY }, 'adminId', 'Harbor Marketing'],
	['admin.delete', { adminOf: 'account', accountId }, 'adminId', 'Harbor Marketing'],
	['attribute.delete', { locationId: BAKERY }, 'attributeId', 'Service options · Delivery'],
	['customerMedia.get', bakery, 'customerMediaId', 'Sample Reviewer · 2026-02-02'],
	['invitation.accept', { accountId }, 'invitationId', 'Pier Deli · 5 Example Pier'],
	['location.create', { accountId }, 'primaryCategory', 'Bakery'],
	['media.get', bakery, 'mediaId', 'Cover · 2026-02-02'],
	[
		'placeActionLink.get',
		{ locationId: BAKERY },
		'placeActionLinkId',
		'Food Ordering · https://example.com/order',
	],
	['post.get', bakery, 'postId', 'Rye is back'],
	['verification.complete', { locationId: KIOSK }, 'verificationId', 'Email · 2026-01-12'],
])('lists titles to pick from in %s', async (run, parameters, parameter, title) => {
	const [{ name }] = await picked(run, parameters, parameter);

	expect(name.slice(0, title.length)).toBe(title);
});
