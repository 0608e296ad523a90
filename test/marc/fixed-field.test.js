import test from 'ava';
import {
	bibliographicFormats, findElement, fixedLayout, formatOf, materialElements, readElement, writeElement,
} from '../../source/marc/fixed-field.js';
import {physicalContent, physicalSubfields} from '../../source/marc/physical-description.js';
import {oclcNumber} from '../../source/marc/record.js';
import {recordOf} from '../helpers/records.js';
import {testTable} from '../helpers/tables.js';

test('the format follows Type and BLvl', t => {
	const formats = ['am', 'as', 'ts', 'em', 'jm', 'cm', 'gm', 'mm', 'pc', 'z '].map(codes => formatOf(`00000n${codes}`));
	t.deepEqual(formats, ['bks', 'cnr', 'bks', 'map', 'rec', 'sco', 'vis', 'com', 'mix', 'authority']);
});

test('no two elements of a format overlap', t => {
	for (const format of [...bibliographicFormats, 'authority']) {
		const places = fixedLayout(format).elements.flatMap(({field, start, width}) => Array.from({length: width}, (_, index) => `${field}/${start + index}`));
		t.is(new Set(places).size, places.length, `in ${format}`);
	}
});

test('a value is padded or cut to its element', t => {
	const ills = findElement('bks', 'ILLS');
	t.is(readElement(writeElement('', ills, 'a'), ills), 'a   ');
	t.is(writeElement('x'.repeat(40), ills, 'abcdef'), `${'x'.repeat(18)}abcd${'x'.repeat(18)}`);
});

const placeOf = ({field, start, width}) => `${field === 'leader' ? 'L' : ''}${start}${width > 1 ? `-${start + width - 1}` : ''}`;
const placesOf = elements => elements.toSorted((a, b) => a.field.localeCompare(b.field) || a.start - b.start).map(element => `${element.label} ${placeOf(element)}`).join(' ');

testTable(test, 'each format\'s own elements are where MARC 21 has them', format => placesOf(materialElements(format)), `
	bks → Ills 18-21 Audn 22 Form 23 Cont 24-27 GPub 28 Conf 29 Fest 30 Indx 31 LitF 33 Biog 34
	com → Audn 22 Form 23 File 26 GPub 28
	map → Relf 18-21 Proj 22-23 CrTp 25 GPub 28 Form 29 Indx 31 SpFm 33-34
	mix → Form 23
	sco → Comp 18-19 FMus 20 Part 21 Audn 22 Form 23 AccM 24-29 LTxt 30-31 TrAr 33
	cnr → Freq 18 Regl 19 SrTp 21 Orig 22 Form 23 EntW 24 Cont 25-27 GPub 28 Conf 29 Alph 33 S/L 34
	vis → Time 18-20 Audn 22 GPub 28 Form 29 TMat 33 Tech 34
`);

testTable(test, 'and so are the common elements, and those of authorities', format => placesOf(fixedLayout(format).elements), `
	mix → DtSt 6 Dates 7-10 , 11-14 Ctry 15-17 Form 23 Lang 35-37 MRec 38 Srce 39 Rec stat L5 Type L6 BLvl L7 Ctrl L8 ELvl L17 Desc L18
	authority → Geo subd 6 Roman 7 Auth/ref 9 Rules 10 Subj 11 Series 12 Ser num 13 Name use 14 Subj use 15 Ser use 16 Subdiv tp 17 Govt agn 28 Ref status 29 Upd status 31 Name 32 Auth status 33 Mod rec 38 Source 39 Rec stat L5 Type L6 Enc lvl L17
`);

test('the rarer types and levels have their formats', t => {
	t.is(['ab', 'ai', 'aa', 'fm', 'dm', 'im', 'km', 'om', 'rm'].map(codes => formatOf(`00000n${codes}`)).join(' '), 'cnr cnr bks map sco rec vis vis vis');
});

function asSubfields(content, t) {
	const subfields = physicalSubfields(content);
	t.is(physicalContent(subfields), content);
	return subfields.map(({code, value}) => code + value).join(' ');
}

testTable(test, 'an 007 is shown as subfields, some of them wider than one character', asSubfields, `
	vd cvaizq → av bd dc ev fa gi hz iq
	cr cna024apabp → ac br dc en fa g024 ha ip ja kb lp
	he bmb024baca → ah be db em fb024 gb ha ic ja
`);

testTable(test, 'the OCLC number comes from the 001 or an 035', lines => oclcNumber(recordOf(lines.split(' + '))) ?? 'none', `
	001 ocm00000012 → 12
	001 on1234567890 → 1234567890
	001 12 → none
	001 012 + 003 OCoLC → 12
	001 12 + 003 DLC + 035   $a(DLC)3 + 035   $a(OCoLC)ocn34 → 34
	001 ocm12 + 035   $a(OCoLC)34 → 12
	035   $z(OCoLC)34 → none
`);
