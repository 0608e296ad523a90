// New records: workforms, derived records, and a change of format.
import {timestamp} from '../../catalog/control-fields.js';
import {type DatabaseCode, databases, holdsAuthorities} from '../../catalog/databases.js';
import type {RecordStatus} from '../../catalog/status.js';
import {controlText, withControl} from '../../editor/content.js';
import type {Editor} from '../../editor/editor.js';
import {
	type BibliographicFormat, bibliographicFormats, findElement, formatNames, formatOf, writeElement,
} from '../../marc/fixed-field.js';
import {
	dataField, type Field, findField, isControlTag, type MarcRecord, subfieldValues,
} from '../../marc/record.js';
import type {Client} from '../state/client.js';
import {Refusal} from '../state/refusal.js';
import {recordTypeOf} from '../state/windows/item-types.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import {
	databaseOf, holdingField, markControlled, statusOf,
} from './homes.js';

/** Type and BLvl, the elements that do not start blank, and the format's own prompts. */
const formats: Record<BibliographicFormat, readonly [types: string, elements: Record<string, string>, prompts: string]> = {
	bks: ['am', {
		Conf: '0', Fest: '0', Indx: '0', LitF: '0',
	}, ''],
	cnr: ['as', {
		Freq: 'u', Regl: 'u', Conf: '0', 'S/L': '0',
	}, '022 310 362'],
	com: ['mm', {File: 'u'}, '007 538'],
	map: ['em', {CrTp: 'a', Indx: '0'}, '007 034 052 255'],
	mix: ['pc', {}, '351 520 545'],
	sco: ['cm', {Comp: 'uu', FMus: 'u', LTxt: 'n'}, '028 240'],
	rec: ['jm', {
		Comp: 'uu', FMus: 'n', Part: 'n', TrAr: 'n',
	}, '007 028 511'],
	vis: ['gm', {Time: '---', TMat: '|', Tech: 'n'}, '007 508 520'],
};

/** The heading's tag, and 008/06-17 and 32. */
export const authorityWorkforms = new Map<string, {name: string; tag: string; uses: string; person: string}>([
	['apn', {
		name: 'Personal Name', tag: '100', uses: 'n| azannaabn', person: 'a',
	}],
	['acr', {
		name: 'Corporate Name', tag: '110', uses: 'n| azannaabn', person: 'n',
	}],
	['acn', {
		name: 'Conference Name', tag: '111', uses: 'n| azannaabn', person: 'n',
	}],
	['age', {
		name: 'Geographics', tag: '151', uses: 'n| azannaabn', person: 'n',
	}],
	['aut', {
		name: 'Uniform Title', tag: '130', uses: 'n| azannaabn', person: 'n',
	}],
	['asr', {
		name: 'Series', tag: '130', uses: 'n| azaaaaaan', person: 'n',
	}],
	['abl', {
		name: 'Blank Record', tag: '1∎∎', uses: ' '.repeat(12), person: ' ',
	}],
]);

const commonPrompts = '020 041 1∎∎ 245 246 250 264 300 336 337 338 490 5∎∎ 6∎∎ 7∎∎ 8∎∎';
const promptCodes: Record<string, string> = {
	'090': 'b', '092': 'b', '096': 'b', 245: 'bc', 264: 'bc', 300: 'bc', 336: 'b2', 337: 'b2', 338: 'b2', 490: 'v', 670: 'b',
};

/** No prompt holds text, so Reformat takes away those that are left empty. */
function prompt(tag: string): Field {
	return isControlTag(tag) ? {tag, content: ''} : dataField(tag, tag === '264' ? ' 1' : '  ', [...promptCodes[tag] ?? ''].map(code => ({code, value: ''})));
}

const today = ({clock}: Client) => timestamp(clock.now()).slice(2, 8);

/** 008/18-34 as a workform has them. */
export function formatElements(format: BibliographicFormat): string {
	let text = '';
	for (const [label, value] of Object.entries(formats[format][1])) {
		const element = findElement(format, label);
		text = element ? writeElement(text, element, value) : text;
	}

	return text.padEnd(40).slice(18, 35);
}

export const typesOf = (format: BibliographicFormat): string => formats[format][0];

function sourceField({profile}: Client): Field {
	const {institution} = profile.settings;
	return dataField('040', '  ', [{code: 'a', value: institution}, {code: 'b', value: 'eng'}, {code: 'e', value: 'rda'}, {code: 'c', value: institution}]);
}

function bibliographicStart(client: Client, format: BibliographicFormat): {leader: string; fixed: string} {
	return {leader: `00000n${typesOf(format)} a2200000|| 4500`, fixed: `${today(client)}|${' '.repeat(8)}|||${formatElements(format)}||| d`};
}

/** Control fields, 040, the other 0xx, 049 and then the rest, as in OCLC's records. */
function assemble(client: Client, {leader, fixed}: {leader: string; fixed: string}, fields: readonly Field[]): MarcRecord {
	const from = (start: string, end: string) => fields.filter(({tag}) => tag >= start && tag < end);
	const holding = leader[6] === 'z' ? [] : [holdingField(client)];
	return {leader, fields: [...from('000', '010'), {tag: '008', content: fixed}, sourceField(client), ...from('010', '100'), ...holding, ...from('100', '\uFFFF')]};
}

/** Shows a record that is in no file yet. `kind` names an authority workform. */
export function openNew(client: Client, record: MarcRecord, database: DatabaseCode, {kind, ...status}: RecordStatus & {kind?: string}): void {
	const window = client.createWindow(record, {
		itemType: recordTypeOf(database),
		database,
		title(heading) {
			if (status.name !== undefined) {
				return `${databases[database].name} Workform: ${status.name}`;
			}

			const family = database === 'HL' ? 'Heritage Printed Book' : 'Bibliographic';
			return holdsAuthorities(database) ? `Authority Workform: ${kind ?? heading}` : `${family} Workform: ${formatNames[window.editor.format]}`;
		},
	});
	window.status = {workflow: 'In Process', ...status};
	window.isKept = true;
	markControlled(window.editor, status);
	client.windows.add(window);
	client.noteMade(window);
}

export function openWorkform(client: Client, name: string, database = ''): boolean {
	const code = name.trim().toLowerCase().replace(/^ser$/, 'cnr');
	const target = database.trim().toUpperCase();
	const format = bibliographicFormats.find(other => other === code);
	const authority = authorityWorkforms.get(code);
	if (format && ['', 'WC', 'HP'].includes(target)) {
		const callNumber = {lc: '090', dewey: '092', nlm: '096'}[client.profile.settings.classScheme];
		const tags = `${commonPrompts} ${callNumber} ${formats[format][2]}`.trim().split(' ').toSorted((a, b) => a.replaceAll('∎', '0') < b.replaceAll('∎', '0') ? -1 : 1);
		openNew(client, assemble(client, bibliographicStart(client, format), tags.map(tag => prompt(tag))), target === 'HP' ? 'HL' : 'BL', {source: 'Workform'});
	} else if (authority && ['', 'AF'].includes(target)) {
		const {tag, uses, person} = authority;
		const fixed = `${today(client)}${uses}${' '.repeat(10)}${code === 'abl' ? '' : `|a a${person}a     c`}`.padEnd(40);
		const tags = [tag, `4${tag.slice(1)}`, ...(code === 'asr' ? ['642', '643', '644', '645', '646'] : []), '670'];
		openNew(client, assemble(client, {leader: '00000nz  a2200000n  4500', fixed}, tags.map(other => prompt(other))), 'AL', {source: 'Workform', kind: authority.name});
	} else {
		throw new Refusal(`There is no workform "${name}"${target && ` for ${target}`}. WC and HP have ${bibliographicFormats.join(', ')}; AF has ${[...authorityWorkforms.keys()].join(', ')}.`);
	}

	return true;
}

/** The groups of tags that the derive option switches, in the order of its digits. */
export const deriveGroups = '006 007 02 03 04 05 06 07 08 09 1 2 3 4 5 6 7 8 9'.split(' ');

const neverDerived = /^(?:01\d|029|035|04[029]|066|079|850|88[67]|938|956|987|994)$/;

/** Opens a new record with the window's fields. A Heritage Printed Book record takes every group. */
export function derive(client: Client, window: RecordWindow, keepsFixedField: boolean, isHeritage = databases[databaseOf(window)].family === 'heritage'): boolean {
	if (isHeritage && window.isAuthority) {
		throw new Refusal('A Heritage Printed Book record is derived from a bibliographic record.');
	}

	const record = window.editor.toRecord();
	const groups = deriveGroups.filter((_, index) => isHeritage || client.profile.settings.deriveFields[index] === '1');
	const shownTag = (field: Field) => field.tag === '880' ? subfieldValues(field, '6')[0]?.slice(0, 3) ?? '880' : field.tag;
	const kept = record.fields.filter(field => !neverDerived.test(shownTag(field)) && groups.some(group => shownTag(field).startsWith(group)));
	const scripts = kept.some(({tag}) => tag === '880') ? record.fields.filter(({tag}) => tag === '066') : [];
	const format = formatOf(record.leader);
	const old = findField(record, '008')?.content.padEnd(40) ?? ' '.repeat(40);
	if (format === 'holdings') {
		throw new Refusal('A new record cannot be derived from a holdings record.');
	}

	const copied = {leader: `${record.leader.slice(0, 5)}n${record.leader.slice(6)}`, fixed: today(client) + old.slice(6)};
	const start = keepsFixedField || format === 'authority' ? copied : bibliographicStart(client, format);
	const database = window.isAuthority ? 'AL' : (isHeritage ? 'HL' : 'BL');
	openNew(client, assemble(client, start, [...scripts, ...kept]), database, {source: 'Derived', controlled: statusOf(window).controlled});
	return true;
}

/** Keeps the fields and the elements that all formats share. A record of that format already is left as it is. */
export function changeFormat(editor: Editor, number: number): boolean {
	const format = bibliographicFormats[number];
	if (!format || editor.format === 'authority' || editor.format === 'holdings') {
		throw new Refusal(format ? `${editor.format === 'holdings' ? 'A holdings' : 'An authority'} record has no other format.` : `The format must be from 0 to ${bibliographicFormats.length - 1}.`);
	}

	if (editor.format !== format) {
		const {content} = editor;
		const fixed = controlText(content, '008').padEnd(40);
		const leader = content.leader.slice(0, 6) + typesOf(format) + content.leader.slice(8);
		editor.setContent(withControl({...content, leader}, '008', fixed.slice(0, 18) + formatElements(format) + fixed.slice(35)));
	}

	return true;
}
