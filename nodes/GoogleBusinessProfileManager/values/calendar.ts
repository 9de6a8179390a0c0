import { clock } from '../../shared/transport/clock';
import { toDate, toTimestamp } from '../../shared/values/dates';
import { type CalendarDate, calendarDate, wallClock } from '../../shared/values/time-zones';
import type { TimeOfDay } from '../../shared/values/times';

export function today(timeZone: string): CalendarDate {
	return calendarDate(wallClock(clock.now(), timeZone));
}

/** The first day of the month that lies so many months after a date's. */
export function monthAfter({ year, month }: CalendarDate, months: number): CalendarDate {
	return calendarDate(Date.UTC(year, month - 1 + months, 1));
}

/** The first day of a month written as `2026-03`, `03/2026` or `March 2026`, or of any date's. */
export function toMonth(value: unknown, label: string, timeZone: string): CalendarDate {
	const date =
		typeof value === 'string'
			? value
					.trim()
					.replace(/^(\d{4})[-/.](\d\d?)$/, '$1-$2-01')
					.replace(/^(\d\d?)[-/.](\d{4})$/, '$2-$1-01')
					.replace(/^([a-z]{3,9})\.? (\d{4})$/i, '1 $1 $2')
			: value;
	return { ...toDate(date, label, timeZone), day: 1 };
}

/** A date and a time of day without a zone. A date alone stands for its first or last minute. */
export function toLocalTime(
	value: unknown,
	label: string,
	timeZone: string,
	edge: 'start' | 'end',
): { date: CalendarDate; time: TimeOfDay } {
	const wall = new Date(wallClock(Date.parse(toTimestamp(value, label, timeZone, edge)), timeZone));
	return {
		date: calendarDate(wall.getTime()),
		time: { hours: wall.getUTCHours(), minutes: wall.getUTCMinutes() },
	};
}

/** A date as query parameters, one for each of its parts. */
export function dateQuery(name: string, date: Partial<CalendarDate>): Record<string, number> {
	return Object.fromEntries(
		Object.entries(date).map(([part, value]) => [`${name}.${part}`, value]),
	);
}
