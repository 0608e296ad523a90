// Tells what pasted text is: prose, or fields in one of the forms that files have.
import {Buffer} from 'node:buffer';
import {UserError} from '../../system/user-error.js';
import type {Field} from '../record.js';
import {NotMarcError} from './other-forms.js';
import {parseRecords} from './parse.js';
import {noLeader} from './repairs/leader.js';
import {alephLine} from './text/aleph.js';
import {readDisplay} from './text/display/read-display.js';
import {linesOf} from './text/field-lines.js';

export type Pasted = {
	/** The lines that belong to no field. They come before the fields, if there are any. */
	readonly prose: readonly string[];
	readonly fields: readonly Field[];
	readonly hasLeader: boolean;
	readonly warnings: readonly string[];
};

const mrkLine = /^\s*=(?:LDR|\d{3}|[A-Z]{3})\s/;

/** As in `500 copies were printed`. */
const sentenceStart = /^\s*[1-9]\d\d0? (?:\d+ )?\p{Ll}/u;

const asProse = (prose: readonly string[]): Pasted => ({
	prose, fields: [], hasLeader: false, warnings: [],
});

const severalRecords = () => new UserError('That is more than one record. Paste one at a time, or save them as a file and open that.');

/** Nothing if the text only looked like a file format. */
function readAsFile(text: string): Pasted | undefined {
	try {
		const [item, ...others] = parseRecords(Buffer.from(text), 'The pasted text').items;
		if (others.length > 0) {
			throw severalRecords();
		}

		if (item && 'damage' in item) {
			throw new UserError(`Nothing was pasted: ${item.damage}.`);
		}

		return item && {
			prose: [], fields: item.record.fields, hasLeader: !item.warnings.includes(noLeader), warnings: item.warnings.filter(warning => warning !== noLeader),
		};
	} catch (error) {
		if (error instanceof NotMarcError) {
			return undefined;
		}

		throw error;
	}
}

/** The forms that cannot be mistaken for prose. A few fields of MARCXML or MARC-in-JSON are given a record to stand in. */
function readMarkedUp(text: string, lines: readonly string[]): Pasted | undefined {
	const firstField = lines.findIndex(line => mrkLine.test(line) || alephLine.test(line));
	if (firstField !== -1) {
		const read = readAsFile(lines.slice(firstField).join('\n'));
		return read && {...read, prose: lines.slice(0, firstField)};
	}

	if (/^\s*<(?:\w+:)?(?:leader|controlfield|datafield)\b/.test(text)) {
		return readAsFile(`<record>${text}</record>`);
	}

	if (/^\s*{\s*"\d{3}"\s*:/.test(text)) {
		return readAsFile(`{"fields":[${text.trim().replace(/,$/, '')}]}`);
	}

	return /^\s*(?:<|(?:\[\s*)?{)/.test(text) ? readAsFile(text) : undefined;
}

/**
`expectsField` says that the cursor stands where a field starts, which decides for a line such as `1001 Nights`.
Several records, or a damaged one, are a UserError.
*/
export function readPasted(text: string, expectsField: boolean): Pasted {
	const lines = linesOf(text);
	const markedUp = readMarkedUp(text, lines);
	if (markedUp) {
		return markedUp;
	}

	const {leader, fields, preamble, counts, isPlainlyMarc, warnings} = readDisplay(text);
	const isLikely = preamble.length === 0 && (fields.length > 1 ? counts.stray === 0 : expectsField) && !lines.every(line => sentenceStart.test(line));
	if (fields.length === 0 || !(isPlainlyMarc || isLikely)) {
		return asProse(lines);
	}

	if (fields.filter(({tag}) => tag === '008').length > 1) {
		throw severalRecords();
	}

	// What stands above a whole record is the heading of its page.
	const hasLeader = leader !== undefined;
	const leftOut = hasLeader && preamble.length > 0 ? ['the text above the record was left out'] : [];
	return {
		prose: hasLeader ? [] : preamble, fields, hasLeader, warnings: [...leftOut, ...warnings],
	};
}
