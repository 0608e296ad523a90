// The fixed field as Connexion labels it: elements of the leader and the 008, by format.
import {plainBlanks} from './blanks.js';

/** In the order of `ChangeRecordType`'s numbers. */
export const bibliographicFormats = ['bks', 'com', 'map', 'mix', 'sco', 'cnr', 'rec', 'vis'] as const;

export type BibliographicFormat = typeof bibliographicFormats[number];
export type RecordFormat = BibliographicFormat | 'authority' | 'holdings';

export const formatNames: Record<RecordFormat, string> = {
	bks: 'Books',
	com: 'Computer Files',
	map: 'Maps',
	mix: 'Mixed Materials',
	sco: 'Scores',
	cnr: 'Continuing Resources',
	rec: 'Sound Recordings',
	vis: 'Visual Materials',
	authority: 'Authority',
	holdings: 'Holdings',
};

export type FixedElement = {
	readonly label: string;
	readonly field: 'leader' | '008';
	readonly start: number;
	readonly width: number;
	/** The full length of the leader or 008 that it lies in. */
	readonly fieldLength: number;
};

export type FixedLayout = {
	/** The editable elements in reading order, `Rec stat` first. */
	readonly elements: readonly FixedElement[];
	/** The panel's rows below its heading line. An empty place is undefined, and `Dates` is followed by `,`. */
	readonly rows: ReadonlyArray<ReadonlyArray<FixedElement | undefined>>;
};

/** `L` marks a leader position; the others are in the 008. */
type Positions = Record<string, string>;

const commonPositions: Positions = {
	'Rec stat': 'L5', Type: 'L6', BLvl: 'L7', Ctrl: 'L8', ELvl: 'L17', Desc: 'L18', DtSt: '6', Dates: '7-10', ',': '11-14', Ctry: '15-17', Lang: '35-37', MRec: '38', Srce: '39',
};

function buildLayout(positions: Positions, labelRows: string[], separator = ' ', length = 40): FixedLayout {
	const allPositions = {...commonPositions, ...positions};
	const element = (label: string): FixedElement => {
		const position = allPositions[label] ?? '';
		const [start = 0, end = start] = position.replace('L', '').split('-').map(Number);
		const isInLeader = position.startsWith('L');
		return {
			label, field: isInLeader ? 'leader' : '008', start, width: end - start + 1, fieldLength: isInLeader ? 24 : length,
		};
	};

	const rows = labelRows.map(row => row.split(separator).map(label => label === '-' ? undefined : element(label)));
	return {elements: [element('Rec stat'), ...rows.flat().filter(place => place !== undefined)], rows};
}

/** The length of the 008. */
export const fixedLength = (format: RecordFormat): number => format === 'holdings' ? 32 : 40;

const musicLayout = () => buildLayout({
	Comp: '18-19', FMus: '20', Part: '21', Audn: '22', Form: '23', AccM: '24-29', LTxt: '30-31', TrAr: '33',
}, ['Type ELvl Srce Audn Ctrl Lang', 'BLvl Form Comp AccM MRec Ctry', '- Part TrAr', 'Desc FMus LTxt DtSt Dates ,']);

const layoutBuilders: Record<RecordFormat, () => FixedLayout> = {
	bks: () => buildLayout({
		Ills: '18-21', Audn: '22', Form: '23', Cont: '24-27', GPub: '28', Conf: '29', Fest: '30', Indx: '31', LitF: '33', Biog: '34',
	}, ['Type ELvl Srce Audn Ctrl Lang', 'BLvl Form Conf Biog MRec Ctry', '- Cont GPub LitF Indx', 'Desc Ills Fest DtSt Dates ,']),
	com: () => buildLayout({
		Audn: '22', Form: '23', File: '26', GPub: '28',
	}, ['Type ELvl Srce Audn Ctrl Lang', 'BLvl Form GPub - MRec Ctry', 'Desc File - DtSt Dates ,']),
	map: () => buildLayout({
		Relf: '18-21', Proj: '22-23', CrTp: '25', GPub: '28', Form: '29', Indx: '31', SpFm: '33-34',
	}, ['Type ELvl Srce Relf Ctrl Lang', 'BLvl Form GPub SpFm MRec Ctry', 'CrTp Indx Proj DtSt Dates ,', 'Desc']),
	mix: () => buildLayout({Form: '23'}, ['Type ELvl Srce - Ctrl Lang', 'BLvl Form - - MRec Ctry', 'Desc - - DtSt Dates ,']),
	sco: musicLayout,
	rec: musicLayout,
	cnr: () => buildLayout({
		Freq: '18', Regl: '19', SrTp: '21', Orig: '22', Form: '23', EntW: '24', Cont: '25-27', GPub: '28', Conf: '29', Alph: '33', 'S/L': '34',
	}, ['Type ELvl Srce GPub Ctrl Lang', 'BLvl Form Conf Freq MRec Ctry', 'S/L Orig EntW Regl Alph', 'Desc SrTp Cont DtSt Dates ,']),
	vis: () => buildLayout({
		Time: '18-20', Audn: '22', GPub: '28', Form: '29', TMat: '33', Tech: '34',
	}, ['Type ELvl Srce Audn Ctrl Lang', 'BLvl Form GPub Time MRec Ctry', 'Desc TMat Tech DtSt Dates ,']),
	authority: () => buildLayout({
		'Enc lvl': 'L17',
		'Geo subd': '6',
		Roman: '7',
		'Auth/ref': '9',
		Rules: '10',
		Subj: '11',
		Series: '12',
		'Ser num': '13',
		'Name use': '14',
		'Subj use': '15',
		'Ser use': '16',
		'Subdiv tp': '17',
		'Govt agn': '28',
		'Ref status': '29',
		'Upd status': '31',
		Name: '32',
		'Auth status': '33',
		'Mod rec': '38',
		Source: '39',
	}, [
		'Type|Upd status|Enc lvl|Source',
		'Roman|Ref status|Mod rec|Name use',
		'Govt agn|Auth status|Subj|Subj use',
		'Series|Auth/ref|Geo subd|Ser use',
		'Ser num|Name|Subdiv tp|Rules',
	], '|'),
	// Connexion has no such panel. The labels differ from the others', so that a macro for books cannot set them by mistake.
	holdings: () => buildLayout({
		Level: 'L17',
		Items: 'L18',
		Receipt: '6',
		Method: '7',
		Cancel: '8-11',
		Retain: '12',
		Policy: '13-15',
		Complete: '16',
		Copies: '17-19',
		Lend: '20',
		Repro: '21',
		Language: '22-24',
		Composite: '25',
		Report: '26-31',
	}, ['Type Level Items Copies Language', 'Receipt Method Complete Composite Cancel', 'Retain Policy Lend Repro Report'], ' ', fixedLength('holdings')),
};

const layouts: Partial<Record<RecordFormat, FixedLayout>> = {};

export function fixedLayout(format: RecordFormat): FixedLayout {
	layouts[format] ??= layoutBuilders[format]();
	return layouts[format];
}

/** 008/18-34 differ by format, and an 006 repeats them from its second position. */
export const materialStart = 18;
const materialEnd = 35;

export function materialElements(format: RecordFormat): FixedElement[] {
	return fixedLayout(format).elements.filter(({field, start}) => field === '008' && start >= materialStart && start < materialEnd);
}

const formatsByType: Record<string, RecordFormat> = {
	m: 'com', e: 'map', f: 'map', p: 'mix', c: 'sco', d: 'sco', i: 'rec', j: 'rec', g: 'vis', k: 'vis', o: 'vis', r: 'vis', z: 'authority', u: 'holdings', v: 'holdings', x: 'holdings', y: 'holdings',
};

const serialLevels = new Set('bis');

/** An unknown type of record is shown as a book. */
export function formatOf(leader: string): RecordFormat {
	return formatsByType[leader.charAt(6)] ?? (leader[6] === 'a' && serialLevels.has(leader.charAt(7)) ? 'cnr' : 'bks');
}

/** By the proper spelling too, which spares most calls a change of case. */
const elementsByLabel = new Map<RecordFormat, Map<string, FixedElement>>();

/** Labels ignore case. */
export function findElement(format: RecordFormat, label: string): FixedElement | undefined {
	let byLabel = elementsByLabel.get(format);
	if (!byLabel) {
		byLabel = new Map(fixedLayout(format).elements.toReversed().flatMap(element => [[element.label, element], [element.label.toLowerCase(), element]]));
		elementsByLabel.set(format, byLabel);
	}

	return byLabel.get(label) ?? byLabel.get(label.trim().toLowerCase());
}

const allFormats: readonly RecordFormat[] = [...bibliographicFormats, 'authority', 'holdings'];

export const isLabelOfAnyFormat = (label: string): boolean => allFormats.some(format => findElement(format, label));

/** The element at its full width, from the text of the leader or the 008. */
export function readElement(text: string, {start, width}: FixedElement): string {
	return plainBlanks(text.slice(start, start + width)).padEnd(width);
}

/** The leader or 008 with the element replaced; the value is padded or cut to fit. */
export function writeElement(text: string, {fieldLength, start, width}: FixedElement, value: string): string {
	const whole = text.padEnd(fieldLength);
	return plainBlanks(whole.slice(0, start) + value.slice(0, width).padEnd(width) + whole.slice(start + width));
}
