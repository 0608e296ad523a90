import test from 'ava';
import {
	bibliographicFormats, findElement, fixedLayout, formatOf, readElement, writeElement,
} from '../../source/marc/fixed-field.js';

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
