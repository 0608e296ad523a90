// The small parsers of the simulated Windows: paths, wildcards, .ini files and CSV workbooks.
import {Buffer} from 'node:buffer';
import {unlessRefused} from '../../../source/platform/files/disk-error.js';
import {matchesWildcard} from '../../../source/system/wildcard.js';
import {absolutePath} from '../../../source/platform/files/windows-path.js';
import {memoryAllowance} from '../../../source/platform/limits.js';
import {IniFile} from '../../../source/platform/native/ini-file.js';
import {Worksheet} from '../../../source/platform/objects/worksheet.js';

const target = {
	seeds: [String.raw`S:\a\..\b. \*.txt`, '//server/share/./a', '; note\r\n[User]\r\nName="Ann"\r\n', '1,"a ""b""\r\nc",\r\n,d'].map(text => Buffer.from(text)),
	run(input) {
		const text = input.toString('latin1');
		if (unlessRefused(() => absolutePath(text))?.parts.some(part => /^\.*$|[\\/:\0]/.test(part))) {
			throw new Error('A part of a path is not a plain name');
		}

		matchesWildcard(text, 'name.txt');
		const ini = new IniFile(text);
		ini.set('User', 'Name', 'Bo');
		if (new IniFile(ini.toString()).get('User', 'Name') !== 'Bo') {
			throw new Error('A value that was set does not read back');
		}

		const sheet = new Worksheet(memoryAllowance());
		unlessRefused(() => sheet.load(text));
		sheet.toCsv();
	},
};

export default target;
