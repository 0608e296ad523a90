import {Buffer} from 'node:buffer';
import {parseSendKeys} from '../../../source/client/actions/keys/send-keys-syntax.js';
import {OmlError} from '../../../source/oml/errors.js';

const target = {
	seeds: ['%ekl', '+(ab{LEFT 3})^{HOME}~', '{(}abc{)}{{}{}}{F5}{x 20}'].map(keys => Buffer.from(keys)),
	run(input) {
		try {
			parseSendKeys(input.toString('latin1'));
		} catch (error) {
			if (!(error instanceof OmlError)) {
				throw error;
			}
		}
	},
};

export default target;
