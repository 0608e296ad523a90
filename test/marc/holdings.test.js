import test from 'ava';
import {misfit} from '../../source/catalog/import-records.js';
import {holdingsFixed} from '../../source/marc/definitions/holdings-positions.js';
import {validateRecord} from '../../source/marc/validation/index.js';
import {openClient, rowsOf, runStatements} from '../helpers/client.js';
import {linesOf, recordOf} from './sample-records.js';

const fixed = '2401020u    8   4001aueng0240102';
const lines = ['004b1', `008${fixed}`, '8520 ǂbmainǂhQA1', '85320ǂ81ǂav.ǂi(year)', '86340ǂ81.1ǂa1-5ǂi1990-1994', '866 0ǂ80ǂav.1-5', '876  ǂp3900'];
const holdings = (own = lines) => recordOf(own, '00000ny  a22000003n 4500');
const messagesOf = record => validateRecord(record).map(({message}) => message);

test('a sound holdings record is valid', t => {
	t.deepEqual(messagesOf(holdings()), []);
});

test('a holdings record is checked by its own format', t => {
	t.deepEqual(messagesOf(holdings([`008${fixed.replace('0u', '9u')}`, '24500ǂaA', '866 9ǂav.1'])), [
		'Invalid code in Receipt (Receipt or acquisition status): "9".',
		'Tag 245 is not defined for holdings records.',
		'Invalid 2nd indicator in 866: "9" (valid: 0, 1, 2, 7).',
		'Field 852 is required.',
	]);
	t.deepEqual(messagesOf(holdings(lines.with(1, `008${fixed.padEnd(40)}`))), ['Field 008 has 40 characters instead of 32.']);
});

test('the definitions cover the 008 with no gap, and each element is checked to its last character', t => {
	const positions = holdingsFixed();
	t.deepEqual(positions.map(({start, width}) => start + width), [...positions.slice(1).map(({start}) => start), 32]);
	for (const {start, width, name} of positions) {
		const faulty = [...fixed].with(start + width - 1, '!').join('');
		t.deepEqual(messagesOf(holdings(lines.with(1, `008${faulty}`))).map(message => message.includes(name)), [true], `In ${name}`);
	}
});

test('a macro reads and sets the holdings elements, and the 008 keeps its length', t => {
	const client = openClient(t, {records: [holdings()]});
	t.deepEqual(runStatements(client, 'CS.GetFixedField "Copies", s\nMsgBox s\nCS.SetFixedField "Lend", "b"\nCS.SetFixedField "Level", "4"'), ['001']);
	const record = client.editor.toRecord();
	t.deepEqual([record.leader[17], linesOf(record)[1]], ['4', '0082401020u    8   4001bueng0240102']);
});

test('what a macro does to books is refused', t => {
	for (const [statement, notice] of [['CS.SetFixedField("Lang", "fre")', /holdings record, and its fixed field has no Lang/], ['CS.ChangeRecordType(0)', /holdings record has no other format/]]) {
		const record = holdings();
		const client = openClient(t, {records: [record]});
		t.deepEqual(runStatements(client, `MsgBox CInt(${statement})`), ['0']);
		t.regex(client.notice.text, notice);
		t.is(client.editor.toRecord(), record);
	}
});

test('a holdings record goes into a save file, but not into WorldCat', t => {
	t.deepEqual([misfit('BL', holdings()), misfit('WC', holdings())?.slice(0, 39)], [undefined, 'a holdings record does not belong in WC']);
});

for (const sign of ['#', '^', '\\']) {
	const marked = text => text.replaceAll(' ', sign);
	const own = [marked('007cr un'), marked('008240102s2024    xx            000 0 eng d'), `${marked('040  ')}ǂaZZZǂcZZZ`, '24500ǂaC# and 2^8', `${marked('650 0')}ǂaA.`];
	const open = t => openClient(t, {records: [recordOf(own, marked('00000cam a2200000 i 4500'))]});

	test(`${sign} is a blank to a macro, the screen and validation`, t => {
		const client = open(t);
		t.deepEqual(rowsOf(client), ['007  c ǂb r ǂd u ǂe n', '040  ZZZ ǂc ZZZ', '24500C# and 2^8', '650 0A.']);
		t.deepEqual(runStatements(client, 'CS.GetFixedField "Ctry", a\nCS.GetFixedField "ELvl", b\nMsgBox a & "," & b & "," & CS.Validate(e) & e'), ['xx,,0']);
	});

	test(`${sign} stays in a field until that is edited`, t => {
		const client = open(t);
		runStatements(client, 'CS.FixedFieldPosition = 0\nCS.SetField 1, "650 0B."\nCS.FixedFieldPosition = 1');
		t.deepEqual(linesOf(client.editor.toRecord()), own.with(4, '650 0ǂaB.'));
		runStatements(client, 'CS.SetFixedField "Lang", "fre"');
		t.is(linesOf(client.editor.toRecord())[1], '008240102s2024    xx            000 0 fre d');
	});
}

test('a # that a macro writes as an indicator is an error', t => {
	const client = openClient(t);
	t.regex(runStatements(client, 'CS.AddField 1, "651#0Iowa."\nCS.Validate e\nMsgBox e')[0], /Invalid 1st indicator in 651: "#"/);
});
