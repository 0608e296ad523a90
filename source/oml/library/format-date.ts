import {
	clockHour, dateParts, dateSerial, dateToText, monthNames, twoDigits,
} from '../runtime/dates.js';

const dayNames = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

const code = /"[^"]*"?|\\.?|am\/pm|ampm|a\/p|t{5}|d{1,6}|m{1,4}|y{4}|y{1,2}|w{1,2}|h{1,2}|n{1,2}|s{1,2}|[cq]|./gis;

/** What each code stands for, by its lower-case spelling. */
function meanings(serial: number, isTwelveHour: boolean): Map<string, string | number | undefined> {
	const {year, month, day, weekday, hour, minute, second} = dateParts(serial);
	const newYear = dateSerial(year, 1, 1);
	const dayOfYear = Math.trunc(serial) - newYear + 1;
	const shownHour = isTwelveHour ? clockHour(hour) : hour;
	const [monthName, dayName] = [monthNames[month - 1], dayNames[weekday - 1]];
	const half = hour < 12 ? 'AM' : 'PM';
	return new Map(Object.entries({
		c: dateToText(serial),
		d: day,
		dd: twoDigits(day),
		ddd: dayName?.slice(0, 3),
		dddd: dayName,
		ddddd: `${month}/${day}/${year}`,
		dddddd: `${dayName}, ${monthName} ${day}, ${year}`,
		w: weekday,
		ww: Math.floor((dayOfYear + dateParts(newYear).weekday - 2) / 7) + 1,
		m: month,
		mm: twoDigits(month),
		mmm: monthName?.slice(0, 3),
		mmmm: monthName,
		q: Math.ceil(month / 3),
		y: dayOfYear,
		yy: twoDigits(year % 100),
		yyyy: year,
		h: shownHour,
		hh: twoDigits(shownHour),
		n: minute,
		nn: twoDigits(minute),
		s: second,
		ss: twoDigits(second),
		ttttt: `${clockHour(hour)}:${twoDigits(minute)}:${twoDigits(second)} ${half}`,
		'am/pm': half,
		ampm: half,
		'a/p': half.charAt(0),
	}));
}

export function formatDate(serial: number, pattern: string): string {
	const parts = pattern.match(code) ?? [];
	const codes = parts.map(part => part.toLowerCase());
	const values = meanings(serial, codes.some(part => /^a./.test(part)));
	// After an hour or before a second, m is the minute.
	const fields = [...codes.keys()].filter(index => values.has(codes[index]!));
	for (const [order, index] of fields.entries()) {
		const neighbors = `${codes[fields[order - 1] ?? -1]} ${codes[index]} ${codes[fields[order + 1] ?? -1]}`;
		if (/^h+ mm? | mm? s+$/.test(neighbors)) {
			codes[index] = codes[index]!.replaceAll('m', 'n');
		}
	}

	return parts.map((part, index) => {
		const text = String(values.get(codes[index]!) ?? part.replace(/^["\\]/, '').replace(part.startsWith('"') ? /"$/ : '', ''));
		return /^a(?:m\/pm|\/p)$/.test(part) ? text.toLowerCase() : text;
	}).join('');
}
