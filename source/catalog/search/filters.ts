// Indexes that go by what is stored beside a record, such as its statuses and dates.
import {formatNames} from '../../marc/fixed-field.js';
import {nationalLibraries} from '../cells.js';
import type {Column, Summary} from '../collection.js';
import {timestamp} from '../control-fields.js';
import {Holdings} from '../holdings.js';
import {
	actionNames, actionStates, type RecordStatus, sources, workflows,
} from '../status.js';
import {type Filter, type Index, QueryError} from './index-types.js';
import {compact, normalize} from './normalize.js';

function filterBy<Name extends Column | 'status'>(name: string, example: string, column: Name, testFor: (text: string) => (value: Summary[Name]) => boolean): Index {
	const filter: Filter = (wanted, collection, candidates) => {
		const test = testFor(wanted);
		return collection.values(candidates(), column).filter(([, value]) => test(value)).map(([id]) => id);
	};

	return {
		kind: 'filter',
		name,
		example,
		filter,
		entryTest(wanted) {
			const test = testFor(wanted);
			return valueOf => test(valueOf(column));
		},
	};
}

/** Blanks and case do not count, since the recorder leaves blanks out. */
export function choose(name: string, wanted: string, choices: readonly string[]): string {
	const choice = choices.find(value => compact(value) === compact(wanted));
	if (choice === undefined) {
		throw new QueryError(`${name} cannot be "${wanted}". Use one of: ${choices.join(', ').toLowerCase()}.`);
	}

	return choice;
}

export function statusChoice(name: string, choices: readonly string[], read: (status: RecordStatus) => string | undefined): Index {
	return filterBy(name, choices[0]?.toLowerCase() ?? '', 'status', wanted => {
		const choice = choose(name, wanted.replace(/^complete$/i, 'completed'), choices);
		return status => read(status) === choice;
	});
}

/** Each word must start a word of the text. */
export function statusText(name: string, example: string, read: (status: RecordStatus) => string | undefined): Index {
	return filterBy(name, example, 'status', wanted => {
		const words = normalize(wanted).split(' ');
		return status => words.every(word => ` ${normalize(read(status) ?? '')}`.includes(` ${word}`));
	});
}

/** `1983`, `1983-2003`, `1983-` or `-2003`. */
function parseRange(wanted: string, what: string): [number, number] {
	const [, from = '', dash, to = ''] = /^(\d*)(-?)(\d*)$/.exec(wanted.replaceAll(' ', '')) ?? [];
	const range: [number, number] = [Number(from), dash ? Number(to || Infinity) : Number(from)];
	if (from + to === '' || range[0] > range[1]) {
		throw new QueryError(`"${wanted}" is not ${what}.`);
	}

	return range;
}

export const years = (name: string) => filterBy(name, '1850-1899', 'date', wanted => {
	const filled = /^\d{2,3}[?#*]+$/.test(wanted) ? ['0', '9'].map(digit => wanted.replaceAll(/\D/g, '').padEnd(4, digit)).join('-') : wanted;
	const [from, to] = parseRange(filled, 'a year or a range of years, such as 1983, 1983-2003 or 198?');
	return date => /^\d/.test(date) && Number(date.replaceAll(/\D/g, '0')) >= from && Number(date.replaceAll(/\D/g, '0')) <= to;
});

export const modified = (name: string) => filterBy(name, '20260304', 'modified', wanted => {
	const [from, to] = parseRange(wanted.replaceAll(/(\d{4})-(\d\d)-(\d\d)/g, '$1$2$3'), 'a date or a range of dates, written as 20260304');
	const day = (time: number) => Number(timestamp(time).slice(0, 8));
	return time => day(time) >= from && day(time) <= to;
});

const saveNumbers = (wanted: string) => parseRange(wanted, 'a save file number or a range of them. To search by words, start with a label such as ti:');

/** Macros fetch a file's records one by one this way, so it must not read every entry. */
export const saveNumber: Index = {
	kind: 'filter',
	name: 'Save file number',
	example: '1-20',
	filter: (wanted, collection) => collection.idsBetween(...saveNumbers(wanted)),
	entryTest(wanted) {
		const [from, to] = saveNumbers(wanted);
		return valueOf => valueOf('number') >= from && valueOf('number') <= to;
	},
};

export const actionStatus = filterBy('Action status', 'export ready', 'status', wanted => {
	const [, name = '', state = ''] = /^(.*?)(completed|failed|ready|notset)?$/.exec(compact(wanted).replace('tohpb', '')) ?? [];
	const action = choose('The action', name, Object.keys(actionNames));
	const choice = choose('The state of an action', state, [...actionStates, 'notset']);
	return status => (Object.entries(status.actions ?? {}).find(([key]) => key === action)?.[1] ?? 'notset') === choice;
});

export const format = filterBy('Format', 'sound recordings', 'format', wanted => {
	const choice = choose('Format', wanted.replace(/^serials$/i, formatNames.cnr), Object.values(formatNames));
	return value => formatNames[value] === choice;
});

export const library = filterBy('Library', 'dlc', 'library', wanted => {
	const choice = choose('Library', wanted, nationalLibraries);
	return value => value === choice;
});

export const heldBy: Index = {
	kind: 'filter', name: 'Holding library', example: 'ZZZ', filter: (symbol, {connection}) => new Holdings(connection).heldBy(symbol),
};

export const code = (name: string, example: string) => filterBy(name, example, 'code', wanted => value => compact(value) === compact(wanted));
export const myStatus = () => statusText('My Status', 'rush', status => status.myStatus);
export const workflow = () => statusChoice('Workflow status', workflows, status => status.workflow);
export const source = () => statusChoice('Source status', sources, status => status.source);
export const review = () => statusChoice('Review status', ['submitted'], status => status.reviewCopy ? 'submitted' : undefined);
export const sender = () => statusText('Institution', 'OCL', status => status.institution);
