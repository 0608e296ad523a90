import {Buffer} from 'node:buffer';
import test from 'ava';
import fc from 'fast-check';
import {plainRowText} from '../../source/editor/plain-text.js';
import {FieldRow} from '../../source/editor/row.js';
import {StoredField} from '../../source/marc/files/iso2709/stored-record.js';

function storedField(tag, content, coding) {
	const bytes = Buffer.from(`..${content}\u001E..`);
	return new StoredField(tag, {bytes, coding}, 2, bytes.length - 2);
}

test('a plain field takes the short cut, up to its longest', t => {
	t.is(plainRowText(storedField('245', '10\u001FaTides :\u001Fbpoems', 'utf8')), '24510Tides : ǂb poems');
	t.is(plainRowText(storedField('505', `  ${'\u001Ft'.repeat(999)}`, 'utf8')), `505  ${'ǂt  '.repeat(999).slice(0, -1)}`);
});

test('the short cut gives what the long way does', t => {
	const pieces = fc.constantFrom('\u001Fa', '\u001Fb', '\u001F6', '\u001F', '\u001FB', 'a', ' ', 'Tides', '&#x00E9;', 'é', '\t', '|', '$', '\u007F');
	const contents = fc.tuple(fc.constantFrom('10', '  ', '#0', '1', ''), fc.array(pieces, {maxLength: 6})).map(([indicators, parts]) => indicators + parts.join(''));
	fc.assert(fc.property(fc.constantFrom('245', '007', 'CAT'), contents, fc.constantFrom('utf8', 'marc8'), (tag, content, coding) => {
		const field = storedField(tag, content, coding);
		t.is(new FieldRow(field, 0, false).text, new FieldRow(field.toJSON(), 0, false).text);
	}), {numRuns: 5000});
});
