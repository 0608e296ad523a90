// The index labels of each database.
import {formatNames} from '../../marc/fixed-field.js';
import {UserError} from '../../system/user-error.js';
import {nationalLibraries} from '../cells.js';
import type {Collection, Column, Summary} from '../collection.js';
import {timestamp} from '../control-fields.js';
import {type DatabaseCode} from '../databases.js';
import {Holdings} from '../holdings.js';
import {
	actionNames, actionStates, type RecordStatus, sources, workflows,
} from '../status.js';
import {
	compact, normalize, normalizeControlNumber, normalizeIsbn, normalizeLccn,
} from './normalize.js';

/** A search that cannot be understood. */
export class QueryError extends UserError {
	override name = 'QueryError';
}

/** Picks entries by what is stored beside the record. */
type Filter = (text: string, collection: Collection, candidates: () => number[]) => number[];

export type Index = {readonly name: string; readonly example: string} & (
	| {readonly kind: 'text'; readonly parts: readonly string[]; readonly hasPhrases: boolean}
	| {readonly kind: 'number'; readonly parts: readonly string[]; readonly read: (text: string) => string}
	| {readonly kind: 'derived'; readonly widths: readonly number[]}
	| {readonly kind: 'filter'; readonly filter: Filter}
	| {readonly kind: 'order'}
);

/** By label; the first is the default. */
export type Indexes = Readonly<Record<string, Index>>;

const text = (name: string, parts: string, example: string, hasPhrases = true): Index => ({
	kind: 'text', name, example, parts: parts.split(' '), hasPhrases,
});
const number = (name: string, parts: string, example: string, read = compact): Index => ({
	kind: 'number', name, example, parts: parts.split(' '), read,
});
const derived = (name: string, widths: number[], example: string): Index => ({
	kind: 'derived', name, example, widths,
});

function filterBy<Name extends Column | 'status'>(name: string, example: string, column: Name, testFor: (text: string) => (value: Summary[Name]) => boolean): Index {
	const filter: Filter = (wanted, collection, candidates) => {
		const test = testFor(wanted);
		return collection.values(candidates(), column).filter(([, value]) => test(value)).map(([id]) => id);
	};

	return {
		kind: 'filter', name, example, filter,
	};
}

/** Blanks and case do not count, since the recorder leaves blanks out. */
function choose(name: string, wanted: string, choices: readonly string[]): string {
	const choice = choices.find(value => compact(value) === compact(wanted));
	if (choice === undefined) {
		throw new QueryError(`${name} cannot be "${wanted}". Use one of: ${choices.join(', ').toLowerCase()}.`);
	}

	return choice;
}

function statusChoice(name: string, choices: readonly string[], read: (status: RecordStatus) => string | undefined): Index {
	return filterBy(name, choices[0]?.toLowerCase() ?? '', 'status', wanted => {
		const choice = choose(name, wanted.replace(/^complete$/i, 'completed'), choices);
		return status => read(status) === choice;
	});
}

/** Each word must start a word of the text. */
function statusText(name: string, example: string, read: (status: RecordStatus) => string | undefined): Index {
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

const years = (name: string) => filterBy(name, '1850-1899', 'date', wanted => {
	const filled = /^\d{2,3}[?#*]+$/.test(wanted) ? ['0', '9'].map(digit => wanted.replaceAll(/\D/g, '').padEnd(4, digit)).join('-') : wanted;
	const [from, to] = parseRange(filled, 'a year or a range of years, such as 1983, 1983-2003 or 198?');
	return date => /^\d/.test(date) && Number(date.replaceAll(/\D/g, '0')) >= from && Number(date.replaceAll(/\D/g, '0')) <= to;
});

const modified = (name: string) => filterBy(name, '20260304', 'modified', wanted => {
	const [from, to] = parseRange(wanted.replaceAll(/(\d{4})-(\d\d)-(\d\d)/g, '$1$2$3'), 'a date or a range of dates, written as 20260304');
	const day = (time: number) => Number(timestamp(time).slice(0, 8));
	return time => day(time) >= from && day(time) <= to;
});

const saveNumber = filterBy('Save file number', '1-20', 'number', wanted => {
	const [from, to] = parseRange(wanted, 'a save file number or a range of them. To search by words, start with a label such as ti:');
	return value => value >= from && value <= to;
});

const actionStatus = filterBy('Action status', 'export ready', 'status', wanted => {
	const [, name = '', state = ''] = /^(.*?)(completed|failed|ready|notset)?$/.exec(compact(wanted).replace('tohpb', '')) ?? [];
	const action = choose('The action', name, Object.keys(actionNames));
	const choice = choose('The state of an action', state, [...actionStates, 'notset']);
	return status => (Object.entries(status.actions ?? {}).find(([key]) => key === action)?.[1] ?? 'notset') === choice;
});

const format = filterBy('Format', 'sound recordings', 'format', wanted => {
	const choice = choose('Format', wanted.replace(/^serials$/i, formatNames.cnr), Object.values(formatNames));
	return value => formatNames[value] === choice;
});

const library = filterBy('Library', 'dlc', 'library', wanted => {
	const choice = choose('Library', wanted, nationalLibraries);
	return value => value === choice;
});

const heldBy: Index = {
	kind: 'filter', name: 'Holding library', example: 'ZZZ', filter: (symbol, {connection}) => new Holdings(connection).heldBy(symbol),
};

const code = (name: string, example: string) => filterBy(name, example, 'code', wanted => value => compact(value) === compact(wanted));
const myStatus = () => statusText('My Status', 'rush', status => status.myStatus);
const workflow = () => statusChoice('Workflow status', workflows, status => status.workflow);
const source = () => statusChoice('Source status', sources, status => status.source);
const review = () => statusChoice('Review status', ['submitted'], status => status.reviewCopy ? 'submitted' : undefined);
const sender = () => statusText('Institution', 'OCL', status => status.institution);
const order = (): Index => ({kind: 'order', name: 'Retrieval order', example: 'title'});
const title = () => text('Title', 'ti ut', 'pride prejudice');
const name = () => text('Name', 'pn cn sr', 'austen jane');
const controlNumber = (label: string) => number(label, 'no', '1', normalizeControlNumber);
const standardNumber = () => number('Standard number', 'sn bn in ln mn', '9780000000019', wanted => /^[\dx-]{10,17}$/i.test(wanted) ? normalizeIsbn(wanted) : compact(wanted));
const standardNumbers = () => ({
	ln: number('LCCN', 'ln', 'n 00-000001', normalizeLccn),
	bn: number('ISBN', 'bn', '9780000000019', normalizeIsbn),
	in: number('ISSN', 'in', '0000-0019'),
});

const worldCat = (): Indexes => ({
	kw: text('Keyword', 'ti ut pn cn sr na nc su se nt bn', 'whaling fiction', false),
	ti: title(),
	au: name(),
	su: text('Subject', 'su na nc', 'whaling'),
	no: controlNumber('OCLC number'),
	...standardNumbers(),
	sn: standardNumber(),
	pn: text('Personal name', 'pn', 'twain mark'),
	cn: text('Corporate or conference name', 'cn', 'geological survey'),
	ut: text('Uniform title', 'ut', 'symphonies'),
	se: text('Series', 'se', 'everyman'),
	na: text('Personal name subject', 'na', 'lincoln'),
	nc: text('Corporate or conference subject', 'nc', 'congress'),
	pb: text('Publisher', 'pb', 'macmillan'),
	pl: text('Place of publication', 'pl', 'boston', false),
	nt: text('Notes', 'nt', 'index', false),
	p3: text('Physical description', 'p3', 'illustrations', false),
	am: text('URL', 'am', 'example.org', false),
	mn: number('Publisher number', 'mn', 'SP-101'),
	gn: number('Government document number', 'gn', 'I 19.3:1'),
	lc: number('LC class number', 'lc', 'PR4034'),
	dd: number('Dewey class number', 'dd', '823.7'),
	yr: years('Year'),
	mt: number('Material type', 'mt', 'map'),
	la: number('Language', 'la', 'fre'),
	ll: number('Language of cataloging', 'll', 'eng'),
	cp: number('Country of publication', 'cp', 'enk'),
	mf: number('Microform (mic or nmc)', 'mf', 'nmc'),
	dl: number('Library of Congress record (y or n)', 'dl', 'y'),
	cs: number('Cataloging source', 'cs', 'ZZZ'),
	dx: number('Description conventions', 'dx', 'rda'),
	li: heldBy,
	td: derived('Derived title', [3, 2, 2, 1], 'pri,an,pr,'),
	nd: derived('Derived name and title', [4, 4], 'aust,prid'),
	pd: derived('Derived personal name', [4, 3, 1], 'aust,jan,'),
	cd: derived('Derived corporate name', [4, 3, 1], 'geol,sur,'),
});

const headings = (): Indexes => ({
	pn: text('Personal names', 'pn', 'twain mark'),
	co: text('Corporate names', 'co cn', 'geological survey'),
	cn: text('Conference names', 'cn', 'exposition'),
	ti: text('Titles', 'ti', 'beowulf'),
	to: text('Topicals', 'to', 'whaling'),
	gg: text('Geographic names', 'gg', 'england'),
	su: text('LCSH', 'to gg pn co cn ti', 'whaling'),
	sj: text('Children\'s subjects', 'sj', 'pirates'),
	sb: text('Subdivision headings', 'sb', 'fiction'),
	nw: text('LC names', 'pn co cn gg ti', 'austen'),
	an: controlNumber('OCLC ARN'),
	...standardNumbers(),
});

const authorityFile = (): Indexes => ({
	...headings(),
	pd: derived('Derived personal name', [4, 3, 1], 'twai,mar,'),
	cd: derived('Derived corporate, conference or geographic name', [4, 3, 1], 'geol,sur,'),
	td: derived('Derived title', [3, 2, 2, 1], 'beo,,,'),
	sd: derived('Derived topical subject', [5, 3], 'whali,'),
});

const saveFileStatuses = (): Indexes => ({
	ms: myStatus(), as: actionStatus, ws: workflow(), ss: source(), rs: review(), ro: order(),
});

const bibliographicFile = (): Indexes => ({
	sf: saveNumber,
	ti: title(),
	nm: name(),
	an: controlNumber('OCLC number'),
	sn: standardNumber(),
	dt: years('Date'),
	am: text('URL', 'am', 'example.org', false),
	us: modified('Used date'),
	cd: code('Holding library code', 'ZZZA'),
	ft: format,
	hl: statusChoice('Held', ['true', 'false'], status => String(status.isHeld ?? false)),
	lb: library,
	...saveFileStatuses(),
});

const authoritySaveFile = (): Indexes => ({
	sf: saveNumber,
	he: text('Heading', 'pn co cn ti to gg sb', 'jones'),
	...headings(),
	rp: modified('Replace date'),
	cd: code('MARC organization code', 'ZZZ'),
	lk: statusChoice('Master record locked', ['true', 'false'], status => String(status.lock !== undefined)),
	...saveFileStatuses(),
	ws: statusChoice('Workflow status', [...workflows, 'Responded', 'Imported'], status => status.workflow),
});

const constantData = (): Indexes => ({nm: statusText('Constant data name', 'gift', status => status.name), ms: myStatus(), ro: order()});

const builders: Record<DatabaseCode, () => Indexes> = {
	WC: worldCat,
	HP: worldCat,
	AF: authorityFile,
	CN: () => ({an: controlNumber('ARN'), ...headings(), cn: text('Corporate and conference names', 'co cn', 'da xue')}),
	BS: bibliographicFile,
	BL: bibliographicFile,
	HO: bibliographicFile,
	HL: bibliographicFile,
	AS: authoritySaveFile,
	AL: authoritySaveFile,
	BD: constantData,
	BC: constantData,
	AD: constantData,
	AC: constantData,
	BR: () => ({sm: sender(), ...bibliographicFile()}),
	AR: () => ({sm: sender(), ...authoritySaveFile()}),
	IR: () => ({no: number('OCLC number of the master record', 'ir', '1', normalizeControlNumber), sm: sender(), ti: title()}),
};

export const indexesOf = (database: DatabaseCode): Indexes => builders[database]();

const orderColumns: Record<string, Column> = {
	'save file number': 'number',
	sfnumber: 'number',
	'oclc control number': 'controlNumber',
	'oclc arn': 'controlNumber',
	'date/time added': 'added',
	name: 'name',
	heading: 'sortKey',
	title: 'title',
};

/** The column that an `ro:` value names. */
export const orderColumn = (wanted: string): Column => orderColumns[choose('Retrieval order', wanted, Object.keys(orderColumns))] ?? 'number';

/** A label such as `tiw` is the whole-phrase form of `ti`. */
export function findIndex(indexes: Indexes, label: string): {index: Index; isWhole: boolean} | undefined {
	const base = label.length === 3 && label.endsWith('w') ? label.slice(0, 2) : label;
	const index = Object.hasOwn(indexes, base) ? indexes[base] : undefined;
	return index && (base === label || index.kind === 'text') ? {index, isWhole: base !== label} : undefined;
}
