import {Buffer} from 'node:buffer';
import test from 'ava';
import {formatRecords, parseRecords} from '../../../source/marc/files/index.js';
import {Editor} from '../../../source/editor/editor.js';
import {addField} from '../../../source/editor/fields.js';
import {
	isoOf, leader, linesIn, read,
} from '../raw-records.js';
import {recordOf} from '../sample-records.js';

const mrkOf = (...lines) => [`=LDR  ${leader}`, ...lines].join('\n');
const xmlOf = (body, own = leader) => `<record><leader>${own}</leader>${body}</record>`;
const recordIn = input => parseRecords(Buffer.from(input), 'sample').items[0].record;

for (const [name, given, expected, warning] of [
	['a third blank', '260   $aKathmandu', '260  ǂaKathmandu', /has " {3}" where its two indicators belong/],
	['a direction mark', '88010\u200E$6245-01', '88010ǂ6245-01', /"10<U\+200E>"/],
	['a mark before the indicators', '245\u200F10$aA', '24510ǂaA', /"<U\+200F>10"/],
	['a blank between the indicators', '2451 0$aA', '24510ǂaA', /"1 0"/],
	['a stray sign', '24510.$aA', '24510ǂaA', /"10\."/],
	['no indicators', '500$aA', '500  ǂaA', /lacks its indicators/],
	['only a first indicator', '1001$aA', '1001 ǂaA', /lacks an indicator, and was given "1 "/],
	['only a second indicator', '6500$aA', '650 0ǂaA', /lacks an indicator, and was given " 0"/],
	['text with no code', '24510Title$cme', '24510ǂaTitleǂcme', /"Title" outside any subfield/],
	['text with no indicators', '500Signed.', '500  ǂaSigned.', /"Signed\." outside any subfield/],
]) {
	test(`a field with ${name} is read right, with a warning`, t => {
		for (const input of [isoOf([given]), mrkOf(`=${given.slice(0, 3)}  ${given.slice(3)}`)]) {
			const [{lines, warnings}] = read(input);
			t.deepEqual([lines, warnings.length], [[expected], 1]);
			t.regex(warnings[0], warning);
		}
	});
}

test('such a field keeps its bytes until it is edited', t => {
	const bytes = isoOf(['001x', '260   $aKathmandu']);
	const editor = new Editor(recordIn(bytes));
	t.deepEqual(formatRecords([editor.toRecord()], 'mrc'), bytes);
	addField(editor, 1, '500  Note.');
	t.deepEqual(formatRecords([editor.toRecord()], 'mrc'), isoOf(['001x', '260   $aKathmandu', '500  $aNote.']));
});

test('no-break spaces are blanks in the leader, the 008 and indicators, and data elsewhere', t => {
	const fixed = '240102s2024    xx            000 0 eng d';
	const spaced = text => text.replaceAll(' ', '\u00A0');
	const record = recordOf([`008${spaced(fixed)}`, '650\u00A00ǂaA\u00A0B'], spaced(leader));
	for (const input of [formatRecords([record], 'xml'), formatRecords([record], 'json'), isoOf([`008${spaced(fixed)}`, '650\u00A00$aA\u00A0B'])]) {
		const [item] = read(input);
		t.deepEqual([item.leader.slice(5, 10), item.lines], ['nam a', [`008${fixed}`, '650 0ǂaA\u00A0B']]);
		t.regex(item.warnings.join('\n'), /no-break spaces in the 008[^]*field 650/);
	}
});

for (const [given, expected] of [
	['00000nam 2200000 i 4500', '00000nam  2200000 i 4500'],
	['00000ny a22000003n 4500', '00000ny  a22000003n 4500'],
	['01234cam a2200123 4500', '01234cam a2200123   4500'],
	['ngm a22     7i 4500', '00000ngm a22000007i 4500'],
	['ngm a22 7i 4500', '00000ngm a22000007i 4500'],
	['  01234cam a2200123 i 4500', '01234cam a2200123 i 4500'],
	['123456cam a2200123 i 4500', '00000cam a2200123 i 4500'],
]) {
	test(`the leader "${given.replaceAll(' ', '#')}" is put back in place`, t => {
		for (const input of [xmlOf('', given), `{"leader":"${given}","fields":[]}`, `=LDR  ${given}`]) {
			const [item] = read(input);
			t.is(item.leader, expected);
			t.regex(item.warnings.join('\n'), /^the leader has \d+ characters instead of 24, and was read as/);
		}
	});
}

test('a leader that only lost its last blanks needs no warning', t => {
	t.deepEqual(read(xmlOf('', '00000nam a2200000 i 45')), [{leader: '00000nam a2200000 i 45  ', lines: [], warnings: []}]);
});

test('an 008 that lost its blanks is reported', t => {
	t.regex(read(mrkOf('=008  240102s2024 xx 000 0 eng d'))[0].warnings[0], /008 has only 26 characters/);
});

test('a leader may be given as a field', t => {
	const film = '00000ngm a2200000 i 4500';
	for (const input of [`<record><controlfield tag="LDR">${film}</controlfield></record>`, `{"fields":[{"000":"${film}"}]}`]) {
		t.deepEqual(read(input).map(item => [item.leader, item.lines]), [[film, []]]);
	}
});

test('an ISO 2709 leader may be too long or too short', t => {
	const sound = isoOf(['001x', '24510$aA']).toString();
	for (const faulty of [sound.replace(' i ', ' \uFFFD '), sound.replace('4500', '450')]) {
		const items = read(faulty + sound);
		t.deepEqual(items.map(item => [item.leader.slice(5, 12), item.lines]), [['nam a22', ['001x', '24510ǂaA']], ['nam a22', ['001x', '24510ǂaA']]]);
		t.regex(items[0].warnings[0], /^the leader has 2[36] bytes/);
	}
});

test('a directory that lost digits is not read with shifted tags', t => {
	const sound = isoOf(['001x', '24510$aA']).toString();
	t.deepEqual(read(`${sound.slice(0, 40)}${sound.slice(43)}`), ['the record has no readable leader and directory']);
});

test('a field or a record that outgrew its directory is read whole', t => {
	const long = `520  $a${'x'.repeat(11_000)}`;
	const [{lines, warnings}] = read(isoOf(['001x', long, '650 0$aB']));
	t.deepEqual(lines, ['001x', long.replace('$', 'ǂ'), '650 0ǂaB']);
	t.is(warnings[1], 'field 520 has 11,005 bytes, more than ISO 2709 allows');
	const many = Array.from({length: 13}, (_, index) => `${500 + index}  $a${'x'.repeat(9000)}`);
	t.deepEqual(linesIn(Buffer.concat([isoOf(many), isoOf(['001y'])])), [many.map(line => line.replace('$', 'ǂ')), ['001y']]);
});

test('a salvaged field gets its own tag when the directory is in another order', t => {
	const text = isoOf(['100  $aName', '24500$aTitle']).toString();
	const swapped = `${text.slice(0, 12)}00000${text.slice(17, 24)}${text.slice(36, 48)}${text.slice(24, 36)}${text.slice(48)}`;
	t.deepEqual(linesIn(swapped), [['100  ǂaName', '24500ǂaTitle']]);
});

const [ldr, a, b] = [`=LDR  ${leader}`, '=245  00$aA', '=245  00$aB'];
for (const [name, lines, expected] of [
	['a data field 000', [ldr, '=000  10$aX', a], [['00010ǂaX', '24500ǂaA']]],
	['no leaders and no 001', [a, '', b], [['24500ǂaA'], ['24500ǂaB']]],
	['a second record without a leader', [ldr, a, '', '=100  1 $aX', b], [['24500ǂaA'], ['1001 ǂaX', '24500ǂaB']]],
	['the leader after the 001', ['=001  a', ldr, a, '=001  b', ldr, b], [['001a', '24500ǂaA'], ['001b', '24500ǂaB']]],
	['the leader last', ['=001  a', a, ldr, '', '=001  b', b, ldr], [['001a', '24500ǂaA'], ['001b', '24500ǂaB']]],
	['a stray blank line', [ldr, a, '', String.raw`=035  \\$aX`], [['24500ǂaA', '035  ǂaX']]],
	['two 001s and blank lines everywhere', [ldr, '', '=001  a', '', '=001  b', '', a], [['001a', '001b', '24500ǂaA']]],
	['a file joined without a line end', [ldr, a + ldr, b], [['24500ǂaA'], ['24500ǂaB']]],
]) {
	test(`.mrk records are neither split nor merged with ${name}`, t => {
		t.deepEqual(linesIn(lines.join('\n')), expected);
	});
}

test('a note that quotes a leader starts no record', t => {
	const lines = [`500  ǂaSee ${ldr}`];
	t.deepEqual(linesIn(formatRecords([recordOf(lines)], 'mrk')), [lines]);
});

test('records that ran together are reported', t => {
	t.regex(read(mrkOf('=001  a', a, '=001  b', b))[0].warnings[0], /two records run together/);
	t.regex(read(xmlOf(`<controlfield tag="001">a</controlfield><leader>${leader}</leader>`))[0], /second leader/);
});

test('a price is told from a subfield', t => {
	const fieldOf = line => read(mrkOf(line)).map(({lines, warnings}) => [lines[0], warnings.length])[0];
	t.deepEqual(fieldOf(String.raw`=020  \\$a123$c$12.95`), ['020  ǂa123ǂc$12.95', 1]);
	t.deepEqual(fieldOf(String.raw`=020  \\$c$25`), ['020  ǂc$25', 1]);
	t.deepEqual(fieldOf(String.raw`=500  \\$aSold for $1,200.00 in 1990.`), ['500  ǂaSold for $1,200.00 in 1990.', 1]);
	t.deepEqual(fieldOf('=863  40$81.10$a5'), ['86340ǂ81.10ǂa5', 0]);
});

test('Connexion\'s delimiter is read where a field has no other, and reported where it has', t => {
	const [{lines, warnings}] = read(mrkOf('=245  10Songs / ǂc Ann.', String.raw`=260  \\$aRome : ǂb Ars`, String.raw`=650  \0$aǂKhomani`));
	t.deepEqual(parseRecords(Buffer.from(mrkOf('=245  10Songs / ǂc Ann.')), 'sample').items[0].record.fields, [{tag: '245', content: '10\u001FaSongs /\u001FcAnn.'}]);
	t.is(lines[1], '260  ǂaRome : ǂb Ars');
	t.deepEqual(warnings.map(warning => warning.slice(0, 16)), ['field 245 has ǂ ', 'field 260 holds ']);
});

test('MARCXML: a short tag, missing indicators and a data tag on a control field are repaired', t => {
	const [{lines, warnings}] = read(xmlOf('<datafield tag="42"><subfield code="a">pcc</subfield></datafield><controlfield tag="035">12345</controlfield>'));
	t.deepEqual([lines, warnings.length], [['042  ǂapcc', '035  ǂa12345'], 3]);
});

test('MARCXML: a changed record keeps its attributes, and control fields come first', t => {
	const body = '<datafield tag="245" ind1="0" ind2="0" id="f"><subfield code="a" id="s">A</subfield></datafield><controlfield tag="001">x</controlfield>';
	const editor = new Editor(recordIn(`<record type="Bibliographic" id="a&amp;&quot;b"><leader>${leader}</leader>${body}</record>`));
	addField(editor, 1, '500  Note.');
	const written = formatRecords([editor.toRecord()], 'xml').toString();
	t.regex(written, /<record type="Bibliographic" id="a&amp;&quot;b">[^]*<controlfield[^]*ind2="0" id="f">\s*<subfield code="a" id="s">[^]*Note\./);
});

test('a text record that had to be repaired is written repaired, and a sound one as it came', t => {
	const rewritten = line => formatRecords([recordIn(mrkOf(line))], 'mrk').toString().split('\n')[1];
	t.is(rewritten('=245  10$aCaf{eacute}'), '=245  10$aCaf{eacute}');
	t.is(rewritten('=245  1$aTitle'), String.raw`=245  1\$aTitle`);
});
