// What MARC 21 and OCLC have added and withdrawn lately.
import test from 'ava';
import {validateRecord} from '../../source/marc/validation/index.js';
import {plainLines, recordOf} from './sample-records.js';

const messagesOf = (record, level) => validateRecord(record, {level}).map(({message}) => message);
const bookWith = (...lines) => recordOf([...plainLines, ...lines]);
const nameWith = (...lines) => recordOf(['008260304n| azannaabn          |a aaa     c', '040  ǂaZZZǂbengǂcZZZ', '1001 ǂaName', ...lines], '00000nz  a2200000n  4500');

test('recent bibliographic subfields, indicators and codes pass', t => {
	t.deepEqual(messagesOf(bookWith(
		'007vd ctaizq',
		'017  ǂiNumber:ǂa1ǂbDLCǂ81',
		'3410 ǂatextualǂ0xǂ1y',
		'381  ǂiKey:ǂaxǂ4y',
		'3830 ǂbop. 18',
		'3831 ǂbop. 18',
		'5060 ǂaOpenǂ0xǂ1yǂqAǂqB',
		'508  ǂ3Disc 1:ǂaProducer.',
		'5110 ǂ3Disc 1:ǂaPiano.',
		'540  ǂaFreeǂ0xǂ1y',
		'580  ǂaPart of a set.ǂ5DLC',
		'650 0ǂaTides,ǂedepicted,ǂesetting.',
		'7730 ǂtHostǂ5DLC',
		'85320ǂ81ǂav.',
	)), []);
});

test('recent authority fields and subfields pass, and so does an ISSN-L in its old place', t => {
	t.deepEqual(messagesOf(nameWith('022  ǂl0317-8471', '0230 ǂa0317-8471', '368  ǂiAs:ǂcxǂ4y', '376  ǂdxǂiyǂ4z', '3830 ǂbop. 18', '672 4ǂaThe tides')), []);
});

test('older practice that is still common passes', t => {
	t.deepEqual(messagesOf(bookWith('022  ǂl0317-8471ǂm1', '0359 ǂa1', '0500 ǂaA1', '0600 ǂaW1', '082  ǂa1', '260  ǂaPlaceǂd1ǂ9x', '841xxǂqx')), []);
	t.deepEqual(messagesOf(nameWith('050  ǂaA1', '053  ǂaA1', '060  ǂaW1')), []);
});

test('what the lists do not allow still fails', t => {
	t.deepEqual(messagesOf(bookWith('222 0ǂaKeyǂb(A)ǂb(B)', '3832 ǂbop. 18', '508  ǂ3Aǂ3Bǂax')), [
		'Subfield $b in 222 is not repeatable.',
		'Invalid 1st indicator in 383: "2" (valid: blank, 0, 1).',
		'Subfield $3 in 508 is not repeatable.',
	]);
});

test('a map may be a remote-sensing image', t => {
	const map = code => recordOf([`008260304s2020    ohu       ${code}     0   eng d`, '040  ǂaZZZǂcZZZ', '24500ǂaEarth.'], '00000nem a2200000 i 4500');
	t.deepEqual(['r', 'x'].map(code => validateRecord(map(code)).map(({element}) => element)), [[], ['CrTp']]);
});

test('encoding level K and field 440 are obsolete, which only full validation reports', t => {
	const record = {...bookWith('440 0ǂaSeries'), leader: '00000nam a2200000Ki 4500'};
	t.deepEqual(messagesOf(record), ['Obsolete code in ELvl (Encoding level): "K".', 'Field 440 is obsolete.']);
	t.deepEqual(messagesOf(record, 'structure'), []);
});
