// Macros read files byte by byte, as they do in Connexion. Today's editors and spreadsheets save UTF-8, which they then misread.
import {Buffer, isUtf8} from 'node:buffer';
import {ansiToUnicode} from '../../oml/ansi.js';
import type {OpenFile} from '../../oml/host.js';
import {windowsFolders} from '../environment.js';

const lookAhead = 65_536;

/** Connexion writes its settings in UTF-8, and the macros that read them know it. */
const isClientsOwn = (name: string) => name.toLowerCase().startsWith(windowsFolders.profiles.toLowerCase()) && /(?:\.xml|\\textstrings)$/i.test(name);

/** What to tell the user if a text file is in UTF-8, and that makes a difference. */
export function utf8Notice(name: string, file: OpenFile): string | undefined {
	if (isClientsOwn(name)) {
		return undefined;
	}

	const start = file.read(0, lookAhead);
	const whole = start.length < lookAhead ? start : start.slice(0, start.lastIndexOf('\n') + 1);
	if (!/[\u0080-\u00FF]/.test(whole) || /[\0\u001E]/.test(whole) || !isUtf8(Buffer.from(whole, 'latin1'))) {
		return undefined;
	}

	const letter = /[\u00C2-\u00F4][\u0080-\u00BF]+/.exec(whole.replace(/^\u00EF\u00BB\u00BF/, ''))?.[0];
	const effect = letter === undefined ? 'finds "ï»¿" before its first line' : `reads ${Buffer.from(letter, 'latin1').toString()} as "${ansiToUnicode(letter)}"`;
	return `${name} is in UTF-8, so the macro ${effect}, as it would in Connexion. Save the file as ANSI, or from Excel as plain CSV.`;
}
