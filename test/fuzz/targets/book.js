import {Buffer} from 'node:buffer';
import {packBook, parseBook} from '../../../source/books/mbk-book.js';
import {foreignBook, source} from '../../books/compound-file.js';

const macro = (name, text) => ({
	name, source: Buffer.from(text), description: `About ${name}`, isPacked: true,
});

const target = {
	seeds: [
		packBook([macro('Small', source())]),
		packBook([macro('Large', source().repeat(150)), macro('Small', source()), macro('Empty', '')]),
		foreignBook({'A.SRC': source().repeat(120), 'A.DES': 'About', 'A.BIN': 'compiled'}),
	],
	run(input) {
		const {macros} = parseBook(input);
		const size = macros.reduce((sum, {source}) => sum + (source?.length ?? 0), 0);
		if (size > input.length * 16) {
			throw new Error(`${input.length} bytes gave ${size} bytes of source`);
		}
	},
};

export default target;
