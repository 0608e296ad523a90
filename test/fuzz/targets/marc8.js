import assert from 'node:assert/strict';
import {Buffer} from 'node:buffer';
import {decodeMarc8} from '../../../source/marc/marc8/decode.js';
import {encodeMarc8} from '../../../source/marc/marc8/encode.js';
import {sampleRecords} from '../../marc/sample-records.js';

const target = {
	seeds: sampleRecords.flatMap(({fields}) => fields.map(({content}) => Buffer.from(encodeMarc8(content), 'latin1'))),
	run(input) {
		assert.doesNotMatch(encodeMarc8(decodeMarc8(input.toString('latin1'))), /[\u001D\u001E\u0100-\uFFFF]/);
	},
};

export default target;
