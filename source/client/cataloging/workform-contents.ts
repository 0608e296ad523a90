// What a new workform holds. The bibliographic values are those that OCLC's ClearELvl3Workform gives a record to make it a workform again.
import {fill} from '../../editor/field-text.js';
import {type BibliographicFormat, findElement, writeElement} from '../../marc/fixed-field.js';
import {dataField, type Field, isControlTag} from '../../marc/record.js';
import type {Settings} from '../profile/settings.js';

type Workform = {
	/** Type and BLvl. */
	readonly types: string;
	/** The elements of 008/18-34 that do not start blank. */
	readonly elements: Record<string, string>;
	/** The prompts beyond the common ones. Each is a tag and two indicators, and then subfield codes; `~` is the fill character and `_` a blank. */
	readonly prompts: string;
};

const musicPrompts = '024~~ 028~~b 38~__';

const workforms: Record<BibliographicFormat, Workform> = {
	bks: {
		types: 'am',
		elements: {
			Conf: '0', Fest: '0', Indx: '0', LitF: '0',
		},
		prompts: '020__ 041~_hb 250__',
	},
	cnr: {
		types: 'as',
		elements: {
			Freq: '|', Regl: '|', Conf: '|', 'S/L': '0',
		},
		prompts: '022__ 041~_hb 250__ 310__b 362~_ 588__ 77608iatxw 78~~~txw',
	},
	com: {types: 'mm', elements: {File: 'u'}, prompts: '007 041~_hbg 250__ 538__'},
	map: {types: 'em', elements: {CrTp: 'a', Indx: '0'}, prompts: '007 020__ 034~_ 052__b 255__bc 34~__'},
	mix: {types: 'pc', elements: {}, prompts: '340__3 351__3 520__ 541__ 583__'},
	sco: {types: 'cm', elements: {Comp: 'uu', FMus: 'u', LTxt: 'n'}, prompts: `${musicPrompts} 041~_hben 25~__`},
	rec: {
		types: 'jm',
		elements: {
			Comp: 'uu', FMus: 'n', Part: 'n', TrAr: 'n',
		},
		prompts: `007 ${musicPrompts} 041~_dhbengm 240~~mn 250__ 306__ 34~__`,
	},
	vis: {types: 'gm', elements: {Time: '|||', TMat: '|', Tech: 'n'}, prompts: '007 02~__ 041~_hjgm 250__ 34~__ 520__'},
};

const commonPrompts = '1~~~_e4 245~~bc 246~~ 300__bc 336__b2 337__b2 338__b2 490~_xv 5~~__ 546__ 6~~~~ 7~~~_e4 8~~~~v 8564~u';
const callNumberPrompts = {lc: '050~~b 090__b', dewey: '082~~2 092__b', nlm: '060~~b 096__b'};

/** A prompt holds no text, so Reformat takes it away if it is left so. Only a map's 034 starts with its category of scale. */
function promptField(prompt: string): Field {
	const text = prompt.replaceAll('~', fill).replaceAll('_', ' ');
	const tag = text.slice(0, 3);
	if (isControlTag(tag)) {
		return {tag, content: ''};
	}

	const codes = text.slice(5);
	const subfields = [...codes.includes('a') ? codes : `a${codes}`].map(code => ({code, value: tag === '034' ? 'a' : ''}));
	return dataField(tag, text.slice(3, 5), subfields);
}

export const typesOf = (format: BibliographicFormat): string => workforms[format].types;

/** 008/18-34 as a workform has them. */
export function formatElements(format: BibliographicFormat): string {
	let text = '';
	for (const [label, value] of Object.entries(workforms[format].elements)) {
		const element = findElement(format, label);
		text = element ? writeElement(text, element, value) : text;
	}

	return text.padEnd(40).slice(18, 35);
}

/** A new record's leader, and its 008 after the date. */
export type FixedStart = {readonly leader: string; readonly elements: string};

export function bibliographicStart(format: BibliographicFormat, {usesRdaWorkforms}: Settings): FixedStart {
	const dates = format === 'cnr' ? 'c||||9999' : '|||||    ';
	return {leader: `00000n${typesOf(format)} a2200000|${usesRdaWorkforms ? 'i' : '|'} 4500`, elements: `${dates}|||${formatElements(format)}||| d`};
}

export function bibliographicPrompts(format: BibliographicFormat, {classScheme, usesRdaWorkforms}: Settings): Field[] {
	const imprint = usesRdaWorkforms ? '264_1bc' : '260__bc';
	const prompts = [commonPrompts, callNumberPrompts[classScheme], imprint, workforms[format].prompts].join(' ').split(' ');
	const sortKey = (prompt: string) => prompt.slice(0, 3).replaceAll('~', '0');
	return prompts.toSorted((first, second) => Number(sortKey(first)) - Number(sortKey(second))).map(prompt => promptField(prompt));
}

type AuthorityWorkform = {readonly name: string; readonly heading: string; readonly isSeries?: boolean};

/** `heading` is the heading's prompt. */
export const authorityWorkforms = new Map<string, AuthorityWorkform>([
	['apn', {name: 'Personal Name', heading: '100~_'}],
	['acr', {name: 'Corporate Name', heading: '110~_'}],
	['acn', {name: 'Conference Name', heading: '111~_'}],
	['age', {name: 'Geographics', heading: '151__'}],
	['aut', {name: 'Uniform Title', heading: '130_0'}],
	['asr', {name: 'Series', heading: '130_0', isSeries: true}],
	['abl', {name: 'Blank Record', heading: '1~~~~'}],
]);

/** The blank workform has what all names share. It lacks just the four elements that OCLC's GenerateAuthorityRecord always sets. */
export function authorityStart({heading, isSeries}: AuthorityWorkform, {usesRdaAuthorityWorkforms}: Settings): FixedStart {
	const isBlank = heading.startsWith('1~');
	const rules = usesRdaAuthorityWorkforms ? 'z' : (isBlank ? ' ' : 'c');
	const [references, name, status] = isBlank ? '   ' : `a${heading.startsWith('100') ? 'a' : 'n'}a`;
	const uses = `n| a${rules}a${isSeries ? 'aaaaa' : 'nnaab'}n`;
	return {leader: '00000nz  a2200000n  4500', elements: `${uses}${' '.repeat(10)}|${references} a${name}${status}     c`};
}

export function authorityPrompts({heading, isSeries}: AuthorityWorkform): Field[] {
	const series = isSeries ? ['642__', '643__', '644__', '645__', '646__'] : [];
	return [heading, `4${heading.slice(1)}`, ...series, '670__b'].map(prompt => promptField(prompt));
}
