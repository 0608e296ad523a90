import {Buffer} from 'node:buffer';
import {readPasted} from '../../../source/marc/files/pasted.js';
import {attempt} from '../../../source/system/user-error.js';
import {alephText, displays} from '../../marc/other-samples.js';
import {sampleFile} from '../../marc/sample-records.js';

const texts = [...Object.values(displays).map(lines => lines.join('\r\n')), alephText(1), sampleFile('mrk'), '<datafield tag="500"><subfield code="a">A</subfield></datafield>', 'It was a dark night.'];

const target = {
	seeds: texts.map(text => Buffer.from(text)),
	run(input) {
		attempt(() => readPasted(input.toString(), input.length % 2 === 0));
	},
};

export default target;
