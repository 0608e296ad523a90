// A date is a count of days since 1899-12-30 in local time, and its fraction is the time of day.

const dayMilliseconds = 86_400_000;
const daysTo1970 = 25_569;

export const monthNames = ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December'];

/** Months count from 1, and so do weekdays, from Sunday. */
export type DateParts = Record<'year' | 'month' | 'day' | 'weekday' | 'hour' | 'minute' | 'second', number>;

/** A month or a day out of range carries over. Two-digit years run from 1930 to 2029. */
export function dateSerial(year: number, month: number, day: number): number {
	const century = year < 30 ? 2000 : 1900;
	return (Date.UTC(year >= 0 && year < 100 ? year + century : year, month - 1, day) / dayMilliseconds) + daysTo1970;
}

export const timeSerial = (hour: number, minute: number, second: number) => ((hour * 3600) + (minute * 60) + second) / 86_400;

/** Milliseconds since 1970, moved to the local time zone. */
export const localMilliseconds = (milliseconds: number) => milliseconds - (new Date(milliseconds).getTimezoneOffset() * 60_000);

/** The date of a clock reading, to the second. */
export const fromClock = (milliseconds: number) => (Math.floor(localMilliseconds(milliseconds) / 1000) / 86_400) + daysTo1970;

export function dateParts(serial: number): DateParts {
	// Before 1899-12-30 the days count back, but the fraction still counts forward.
	const days = Math.trunc(serial);
	const date = new Date(((days - daysTo1970) * dayMilliseconds) + (Math.round(Math.abs(serial - days) * 86_400) * 1000));
	return {
		year: date.getUTCFullYear(),
		month: date.getUTCMonth() + 1,
		day: date.getUTCDate(),
		weekday: date.getUTCDay() + 1,
		hour: date.getUTCHours(),
		minute: date.getUTCMinutes(),
		second: date.getUTCSeconds(),
	};
}

export const twoDigits = (value: number) => String(value).padStart(2, '0');
export const clockHour = (hour: number) => ((hour + 11) % 12) + 1;

/** As `3/4/2026 3:06:07 PM`, without a part that is zero. */
export function dateToText(serial: number): string {
	const {year, month, day, hour, minute, second} = dateParts(serial);
	const time = `${clockHour(hour)}:${twoDigits(minute)}:${twoDigits(second)} ${hour < 12 ? 'AM' : 'PM'}`;
	if (Math.trunc(serial) === 0) {
		return time;
	}

	return `${month}/${day}/${year}${hour + minute + second === 0 ? '' : ` ${time}`}`;
}

function validDate(year: number, month: number, day: number): number | undefined {
	const serial = dateSerial(year, month, day);
	const parts = dateParts(serial);
	return parts.month === month && parts.day === day && year <= 9999 ? serial : undefined;
}

function parseDay(text: string): number | undefined {
	const words = text.replace(/^(?:sun|mon|tue|wed|thu|fri|sat)[a-z]*/, '').split(/[\s,./-]+/).filter(Boolean);
	const monthWord = words.find(word => /^[a-z]{3,}$/.test(word));
	const digits = words.filter(word => word !== monthWord);
	const [first = 0, second = 0, third = 0] = digits.map(Number);
	if (digits.some(word => !/^\d+$/.test(word))) {
		return undefined;
	}

	if (monthWord) {
		const month = monthNames.findIndex(name => name.toLowerCase().startsWith(monthWord)) + 1;
		if (first > 31) {
			return digits.length > 2 ? undefined : validDate(first, month, second || 1);
		}

		return digits.length === 2 ? validDate(second, month, first) : undefined;
	}

	if (digits.length !== 3) {
		return undefined;
	}

	return first > 31 ? validDate(first, second, third) : validDate(third, first, second) ?? validDate(third, second, first);
}

/** Reads the usual American forms, year-month-day, and month names, with or without a time. */
export function parseDate(text: string): number | undefined {
	const lower = text.trim().toLowerCase();
	if (lower.length > 60) {
		return undefined;
	}

	const time = /(?:^|\s)(\d{1,2})(?::(\d{1,2})(?::(\d{1,2}))?\s*([ap]m?)?|\s*([ap]m))$/.exec(lower);
	if (!time) {
		return parseDay(lower);
	}

	const [hour, minute, second] = [Number(time[1]), Number(time[2] ?? 0), Number(time[3] ?? 0)];
	const half = time[4] ?? time[5];
	const day = time.index === 0 ? 0 : parseDay(lower.slice(0, time.index));
	if (day === undefined || hour > 23 || minute > 59 || second > 59) {
		return undefined;
	}

	const afternoon = half?.startsWith('p') ? 12 : 0;
	const fraction = timeSerial(half && hour <= 12 ? (hour % 12) + afternoon : hour, minute, second);
	return day < 0 ? day - fraction : day + fraction;
}
