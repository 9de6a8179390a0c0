export interface CalendarDate {
	year: number;
	month: number;
	day: number;
}

export const DAY_MS = 86_400_000;

const formats = new Map<string, Intl.DateTimeFormat>();

/** What the clocks of a zone show at an instant, given as if that were UTC. */
export function wallClock(instant: number, timeZone: string): number {
	let format = formats.get(timeZone);
	if (!format) {
		format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
		formats.set(timeZone, format);
	}
	const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(format.format(instant)) ?? [];
	return instant + (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/** The instant at which a zone's clocks show a time: the first if twice, the next if never. */
export function instantOf(wall: number, timeZone: string): number {
	const candidates = [wall - DAY_MS, wall + DAY_MS].map(
		(near) => wall - (wallClock(near, timeZone) - near),
	);
	return candidates.find((instant) => wallClock(instant, timeZone) === wall) ?? candidates[0];
}

export function calendarDate(wall: number): CalendarDate {
	const date = new Date(wall);
	return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function addDays({ year, month, day }: CalendarDate, days: number): CalendarDate {
	return calendarDate(Date.UTC(year, month - 1, day + days));
}

/** `2026-03-01`. Google marks a whole month or year with zeros, which gives `2026-03` or `2026`. */
export function isoDate({ year, month, day }: Partial<CalendarDate>): string {
	const rest = [month, day].filter(Boolean).map((part) => String(part).padStart(2, '0'));
	return [String(year ?? 0).padStart(4, '0'), ...rest].join('-');
}
