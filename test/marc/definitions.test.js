import test from 'ava';
import {elementDefinition, fieldDefinition} from '../../source/marc/definitions/index.js';
import {bibliographicFormats, fixedLayout} from '../../source/marc/fixed-field.js';
import {hasParts} from '../helpers/parts.js';

const meaningOf = (format, label, wanted) => elementDefinition(format, label).codes.find(({code}) => code === wanted)?.meaning;

test('a field has its names, by kind of record', t => {
	hasParts(t, fieldDefinition('245', false), {
		name: 'Title Statement',
		repeatable: false,
		indicators: [{name: 'Title added entry', values: [{code: '0', meaning: 'No added entry'}, {code: '1'}]}, {name: 'Nonfiling characters'}],
		subfields: {a: {name: 'Title', repeatable: false}, n: {repeatable: true}},
	});
	t.is(fieldDefinition('100', true).name, 'Heading-Personal Name');
	t.is(fieldDefinition('245', true), undefined);
	t.is(fieldDefinition('constructor', false), undefined);
});

test('a local field borrows the subfield names of its model', t => {
	t.like(fieldDefinition('696', false), {name: 'Local Subject Added Entry-Personal Name', subfields: {a: {name: 'Personal name'}}, isOpen: true});
});

test('an element has its codes', t => {
	t.is(meaningOf('bks', 'Lang', 'fre'), 'French');
	t.is(meaningOf('bks', 'ctry', 'fr '), 'France');
	t.regex(meaningOf('vis', 'ELvl', 'I'), /OCLC/);
	t.is(meaningOf('map', 'Relf', '|'), 'No attempt to code');
	t.deepEqual(['Ills', 'Audn', 'Lang'].map(label => elementDefinition('bks', label).isMultiple), [true, false, false]);
	t.is(elementDefinition('bks', 'Proj'), undefined);
});

test('every element of every format is defined, with codes that fit it', t => {
	for (const format of [...bibliographicFormats, 'authority']) {
		for (const {label, width} of fixedLayout(format).elements) {
			const {codes, isMultiple, pattern} = elementDefinition(format, label);
			t.true(codes.length > 0 || pattern !== undefined, `${format} ${label}`);
			t.deepEqual(codes.filter(({code}) => code.length !== (isMultiple ? 1 : width)), [], `${format} ${label}`);
		}
	}
});
