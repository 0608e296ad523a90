import test from 'ava';
import JsRecord from 'marc-record-js';
import {formatRecords} from '../../source/marc/files/index.js';
import {fromMarcRecordJs, toMarcRecordJs} from '../../source/marc/marc-record-js.js';
import {sampleRecords} from './sample-records.js';

const [record] = sampleRecords;

test('a record becomes a real Record and comes back', t => {
	const converted = toMarcRecordJs(record);
	t.true(converted instanceof JsRecord);
	t.true(converted.containsFieldWithValue('040', 'b', 'eng'));
	t.deepEqual(fromMarcRecordJs(converted), record);
});

test('a Record may leave its indicators out', t => {
	t.deepEqual(fromMarcRecordJs({leader: '', fields: [{tag: '500', subfields: [{code: 'a', value: 'Note'}]}]}).fields, [{tag: '500', content: '  \u001FaNote'}]);
});

test('the line format is what Record prints', t => {
	t.is(formatRecords([record], 'line').toString(), `${toMarcRecordJs(record).toString()}\n\n`);
});
