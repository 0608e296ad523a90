import {Buffer} from 'node:buffer';
import {InputDecoder} from '../../../source/ui/terminal/input-decoder.js';

const target = {
	seeds: ['text ǂ\r\u001B[1;5C\u001BOP\u001B[27;6;66~\u001B[98;6u', '\u001B[200~pasted\u001B[201~\u001B[<0;10;10M\u001B'].map(text => Buffer.from(text)),
	run(input) {
		const decoder = new InputDecoder();
		decoder.push(input);
		decoder.flush();
	},
};

export default target;
