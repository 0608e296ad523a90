import {toDate} from '../runtime/convert.js';
import {
	dateParts, type DateParts, dateSerial, fromClock, localMilliseconds, parseDate, timeSerial,
} from '../runtime/dates.js';
import {checkDate} from '../runtime/numbers.js';
import type {Run} from '../runtime/run.js';
import {isNumeric, kindOf, type Variant} from '../runtime/values.js';
import {truth} from './arguments.js';
import {pure, stateful} from './builtin.js';
import {formatDate} from './format-date.js';

const now = (run: Run) => fromClock(run.host.clock.now());
const timeOf = (serial: number) => Math.round(Math.abs(serial % 1) * 86_400) / 86_400;
const part = (name: keyof DateParts) => (date: Variant) => date === null ? null : dateParts(toDate(date))[name];

function isDate(value: Variant): boolean {
	return typeof value === 'string' ? parseDate(value) !== undefined : isNumeric(value) && kindOf(value) === 'Date';
}

export const dateBuiltins = () => [
	stateful('Now As Date', 'The date and time.', now),
	stateful('Date As Date', 'The date.', (run: Run) => Math.trunc(now(run))),
	stateful('Date$ As String', 'The date, as mm-dd-yyyy.', (run: Run) => formatDate(now(run), 'mm-dd-yyyy')),
	stateful('Time As Date', 'The time.', (run: Run) => timeOf(now(run))),
	stateful('Time$ As String', 'The time, as hh:mm:ss.', (run: Run) => formatDate(now(run), 'hh:nn:ss')),
	stateful('Timer As Double', 'Seconds since midnight.', (run: Run) => (localMilliseconds(run.host.clock.now()) % 86_400_000) / 1000),
	pure('Year(date) As Variant', 'The year of a date.', part('year')),
	pure('Month(date) As Variant', 'The month of a date, from 1 to 12.', part('month')),
	pure('Day(date) As Variant', 'The day of the month.', part('day')),
	pure('Weekday(date) As Variant', 'The day of the week; Sunday is 1.', part('weekday')),
	pure('Hour(time) As Variant', 'The hour, from 0 to 23.', part('hour')),
	pure('Minute(time) As Variant', 'The minute of a time.', part('minute')),
	pure('Second(time) As Variant', 'The second of a time.', part('second')),
	pure('DateSerial(year%, month%, day%) As Date', 'The date with these parts.', (year: number, month: number, day: number) => checkDate(dateSerial(year, month, day))),
	pure('TimeSerial(hour%, minute%, second%) As Date', 'The time with these parts.', timeSerial),
	pure('DateValue(text) As Date', 'The date in a string.', (text: Variant) => Math.trunc(toDate(text))),
	pure('TimeValue(text) As Date', 'The time in a string.', (text: Variant) => timeOf(toDate(text))),
	pure('CVDate(value) As Date', 'A number or a string as a date.', toDate),
	pure('IsDate(value) As Integer', 'Whether a value is a date, or text that reads as one.', (value: Variant) => truth(isDate(value))),
];
