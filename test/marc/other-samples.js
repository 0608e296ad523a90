// One made-up record in the forms that are read but not written.
export const shownLeader = '00000cam a2200000 i 4500';
const fixed = '240102s2024    xx            000 0 eng d';

export const shownLines = [`008${fixed}`, '1001 ǂaDoe, Ann,ǂd1950-', '24514ǂaThe river songs /ǂcAnn Doe.', '300  ǂa1 online resource', '650 0ǂaRivers.'];

export const displays = {
	Connexion: [`LDR    ${shownLeader}`, `008    ${fixed}`, '100 1  Doe, Ann, ǂd 1950-', '245 14 The river songs / ǂc Ann Doe.', '300    1 online resource', '650  0 Rivers.'],
	'Connexion\'s clipboard': [`000  ${shownLeader}`, `008  ${fixed}`, '1001 Doe, Ann, ǂd 1950-', '24514The river songs / ǂc Ann Doe.', '300  1 online resource', '650 0Rivers.'],
	'yaz-marcdump': [shownLeader, `008 ${fixed}`, '100 1  $a Doe, Ann, $d 1950-', '245 14 $a The river songs / $c Ann Doe.', '300    $a 1 online resource', '650  0 $a Rivers.'],
	'daggers and marked blanks': [`LDR    ${shownLeader}`, `008    ${fixed}`, '100 1_ ‡a Doe, Ann, ‡d 1950-', '245 14 ‡a The river songs / ‡c Ann Doe.', '300 ## ‡a 1 online resource', '650 #0 ‡a Rivers.'],
	'bars and wrapped lines': [`LEADER ${shownLeader} `, `008    ${fixed} `, '100 1  Doe, Ann,|d1950- ', '245 14 The river', '       songs /|cAnn Doe. ', '300    1 online resource ', '650  0 Rivers. '],
	'table cells': [`LEADER\t${shownLeader}`, `008\t\t\t${fixed}`, '100\t1\t\t|a Doe, Ann,  |d 1950-', '245\t1\t4\t|a The river songs /  |c Ann Doe.', '300\t\t\t|a 1 online resource', '650\t\t0\t|a Rivers.'],
	'number signs': [`leader\t${shownLeader.replaceAll(' ', '#')}`, `008\t${fixed.replaceAll(' ', '#')}`, '100\t1#$aDoe, Ann, $d1950-', '245\t14$aThe river songs / $cAnn Doe.', '300\t##$a1 online resource', '650\t#0$aRivers.'],
	'collapsed blanks': [`LDR ${shownLeader}`, `008 ${fixed.replaceAll(' ', '\u00A0')}`, '100 1 Doe, Ann, |d 1950-', '245 14 The river songs / |c Ann Doe.', '300 1 online resource', '650 0 Rivers.'],
	'a subfield a line': [`LDR ${shownLeader}`, `008     ${fixed}`, '100 1  _aDoe, Ann,', '       _d1950-', '245 14 _aThe river songs /', '       _cAnn Doe.', '300    _a1 online resource', '650  0 _aRivers.'],
	'our own screen': [
		'╭─ OCLC NEW ── Rec stat c ── Entered 20240102 ───────────────────────────╮',
		'│ Type a      ELvl ·         Srce d      Audn ·      Ctrl  ·   Lang eng  │',
		'│ BLvl m      Form ·         Conf 0      Biog ·      MRec  ·   Ctry xx·  │',
		'│             Cont ····      GPub ·      LitF 0      Indx  0             │',
		'│ Desc i      Ills ····      Fest 0      DtSt s      Dates 2024 , ····   │',
		'├────────────────────────────────────────────────────────────────────────┤',
		'│  1 100 1   Doe, Ann, ǂd 1950-                                          ┃',
		'│+ 2 245 1 4 The river songs /                                           ┃',
		'│            ǂc Ann Doe.                                                 │',
		'│  3 300     1 online resource                                           │',
		'│  4 650   0 Rivers.                                                     │',
		'╰─ songs.mrc ──────────────────────────────────────────── Record 1 of 1 ─╯',
	],
};

export const alephText = number => [
	`LDR   L ${shownLeader.replaceAll(' ', '^')}`, `008   L ${fixed.replaceAll(' ', '^')}`, '1001  L $$aDoe, Ann,$$d1950-', '24514 L $$aThe river songs /$$cAnn Doe.', '300   L $$a1 online resource', '650 0 L $$aRivers.',
].map(line => `00000000${number} ${line}\n`).join('');

const marcInJson = {leader: shownLeader, fields: [{'001': 'x'}, {245: {ind1: '1', ind2: '0', subfields: [{a: 'A'}, {c: 'B'}]}}]};
const coded = (code, key) => [{[code]: 'a', [key]: 'A'}, {[code]: 'c', [key]: 'B'}];
const title = {tag: '245', ind1: '1', ind2: '0'};

export const jsonLines = ['001x', '24510ǂaAǂcB'];

export const jsonShapes = {
	FOLIO: {id: '1', parsedRecord: {id: '1', content: marcInJson}, metadata: {}},
	'MARC-JSON': {leader: shownLeader, controlfield: [{tag: '001', data: 'x'}], datafield: [{tag: '245', ind: '10', subfield: coded('code', 'data')}]},
	'converted XML': {record: {leader: shownLeader, controlfield: {'@tag': '001', '#text': 'x'}, datafield: [{...title, subfield: coded('@code', '#text')}]}},
	'marc-record-js': {leader: shownLeader, fields: [{tag: '001', value: 'x'}, {...title, subfields: coded('code', 'value')}]},
	'MARC-HASH': {type: 'marc-hash', leader: shownLeader, fields: [['001', 'x'], ['245', '1', '0', [['a', 'A'], ['c', 'B']]]]},
	marcjs: {leader: shownLeader, fields: [['001', 'x'], ['245', '10', 'a', 'A', 'c', 'B']]},
	Catmandu: {_id: 'x', record: [['LDR', ' ', ' ', '_', shownLeader], ['001', ' ', ' ', '_', 'x'], ['245', '1', '0', 'a', 'A', 'c', 'B']]},
	Sierra: {
		id: '1',
		varFields: [{fieldTag: '_', content: shownLeader}, {fieldTag: 'o', marcTag: '001', content: 'x'}, {
			fieldTag: 't', marcTag: '245', ind1: '1', ind2: '0', subfields: coded('tag', 'content'),
		}],
	},
};
