// For each macro: the records that suit it, how they are prepared, and which of the resulting fields are compared.
import {fieldsOf, isAuthority, without} from './records.js';

const has = (record, tags) => fieldsOf(record, tags).length > 0;
const isBibliographic = record => !isAuthority(record);
const isRomanBibliographic = record => isBibliographic(record) && !has(record, /880/);

function isTangible(record) {
	const form = fieldsOf(record, /008/)[0]?.[1].charAt(/[efgkor]/.test(record.leader[6]) ? 29 : 23);
	return isBibliographic(record) && record.leader[6] !== 'm' && !/[oqs]/.test(form) && !/online resource/.test(JSON.stringify(fieldsOf(record, /300/)));
}

/** OCLC's macro offers up to three lists of choices, which are accepted as they stand, and then a menu of optional fields. */
const toWorkform = [0, 1, 2, 3].map(count => [...Array.from({length: count}, () => ({})), {button: 'Exit to Workform'}]);

const cursorIn = tags => `Do
row = row + 1
Loop While CS.GetFieldLine(row, s) And Not (s Like "${tags}*")
CS.CursorRow = row
CS.CursorColumn = 7`;

const atHeading = (label, tags) => ({
	macro: 'GenerateAuthorityRecord',
	label: `GenerateAuthorityRecord, ${label}`,
	suits: record => isRomanBibliographic(record) && has(record, new RegExp(`^${tags}`)),
	before: cursorIn(tags),
	answers: toWorkform,
	hasActed: ({fixed}) => fixed.Type === 'z',
});

const browse = macro => ({
	macro,
	suits: record => isRomanBibliographic(record) && has(record, /^[17][01]0/),
	before: `CS.Logon "", "", ""\n${cursorIn('[17][01]0')}`,
	// The list's title has the text that was browsed for, whose capitals and punctuation make no difference.
	after: 'CS.GetWindowTitle -1, s\nMsgBox s',
	read: ({messages}) => [messages.at(-1).toLowerCase().replaceAll(/[^\p{L}\d]+/gu, ' ').trim()],
	hasActed: ({rows}) => rows.length === 0,
});

/** In the Latin script, with no title and no coded subfield. */
const isPlainName = fields => !/"[tw]":|[^\p{Script=Latin}\p{Script=Common}\p{M}]/u.test(JSON.stringify(fields));

/** Puts a variant name in the 700 of a workform, and goes back to the authority record. */
const withVariantBeneath = `CS.GetField "400", 1, s
CS.OpenWorkform "bks"
CS.AddField 1, "700" & Mid(s, 4) & ", " & Chr(223) & "e editor."
${cursorIn('700*editor')}
CS.SetTopWindow 0`;

export const jobs = [
	{macro: 'PunctuationRemove', suits: isBibliographic},
	{macro: 'PunctuationAdd', suits: isBibliographic, preparedBy: 'PunctuationRemove'},
	{
		macro: 'Add33x', suits: record => isBibliographic(record) && has(record, /336/), prepare: record => without(record, /33[678]/), tags: /33[678]/,
	},
	{
		macro: 'Generate034', suits: record => has(record, /255/), prepare: record => without(record, /034/), tags: /034/,
	},
	{
		macro: 'Generate043', suits: record => has(record, /043/), prepare: record => without(record, /043/), tags: /043/,
	},
	{
		macro: 'Generate891', suits: record => record.leader[7] === 's', prepare: record => without(record, /891/), tags: /891/,
	},
	{macro: 'GenerateERecord', suits: isTangible, hasActed: ({fixed}) => fixed.Form === 'o'},
	atHeading('persons', '100'),
	atHeading('bodies', '710'),
	atHeading('series', '830'),
	{
		macro: 'InsertHeading',
		suits: record => isAuthority(record) && has(record, /100/) && has(record, /400/) && isPlainName(fieldsOf(record, /[14]00/).slice(0, 2)),
		flags: ['--window', '3'],
		before: withVariantBeneath,
		read: ({rows}) => rows.filter(row => row.endsWith('editor.')),
		hasActed: ({fixed, rows}) => fixed.Type === 'a' && rows.some(row => row.endsWith('editor.')),
	},
	browse('BrowseAuthorityIndex'),
	browse('BrowseBibliographicIndex'),
	{
		book: 'Dewey',
		macro: 'FourFig',
		suits: isRomanBibliographic,
		prepare: record => without(record, /092/),
		before: 'CS.AddField 1, "092  813 " & Chr(223) & "b "',
		tags: /092/,
		hasActed: ({rows}) => rows.some(row => /^092.*ǂb \w/.test(row)),
	},
];
