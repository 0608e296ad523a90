import {Buffer} from 'node:buffer';
import {libraryOptions} from '../../../source/client/engine.js';
import {Profile} from '../../../source/client/profile/profile.js';
import {CaseDocument} from '../../../source/replay/regression/case-document.js';
import {LibraryWithCopies} from '../../../source/replay/regression/macro-copies.js';
import {readCases} from '../../../source/replay/regression/test-case.js';
import {UserError} from '../../../source/system/user-error.js';
import {bookText, lines} from '../../helpers/replay.js';

// Every name is found, so that the rest of each case is read too.
const library = Object.assign(new LibraryWithCopies(libraryOptions(new Profile())), {find: name => ({name, text: ''})});
const context = {library, onRead: () => undefined};

const target = {
	seeds: [Buffer.from(lines(
		'version: 1',
		'macro: Book!Macro',
		'now: 2026-03-04T15:06:07',
		`record: &book |\n${bookText().replaceAll(/^=/gm, '  =')}`,
		'cases:',
		'  - {name: one, cursor: "245:6", select: "1,1-1,4", window: 17, answers: [{set: {Name: 007}, button: OK}]}',
		String.raw`  - files: {'C:\Temp\a.txt': text}`,
		'    expect: {status: error, error: {number: 5}, messages: [Done], record: *book}',
	))],
	run(input) {
		try {
			readCases(new CaseDocument('no-such-folder/a.test.yaml', input.toString()), context);
		} catch (error) {
			if (!(error instanceof UserError)) {
				throw error;
			}
		}
	},
};

export default target;
