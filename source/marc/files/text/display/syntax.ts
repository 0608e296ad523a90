import {DamagedRecordError, quote} from '../../read-item.js';
import {soundRecord} from '../../repairs/record.js';
import {lineSplitter} from '../line-splitter.js';
import type {ReadSyntax} from '../syntax.js';
import {leaderLine, readDisplay} from './read-display.js';

/** The text is not decoded yet, so frames are known only as signs that are no letters. The fixed-field panel stands for a leader. */
function tagOf(line: string): string | undefined {
	if (leaderLine.test(line) || /^\W*(?:(?:OCLC|ARN)\W+\w+\W+)?Rec stat\b/.test(line)) {
		return 'LDR';
	}

	return /^(?:OCLC|ARN)\W+\w+\W*$/.test(line) ? '001' : /^(?:\W*\d{1,5}\W{1,3}(?=\d{3} . . ))?(\d{3}|FMT)/.exec(line)?.[1];
}

export const display: ReadSyntax = {
	split: lineSplitter(tagOf),
	parse(text) {
		const {leader, fields, preamble, warnings} = readDisplay(text);
		if (fields.length === 0) {
			throw new DamagedRecordError(`the text ${quote(text.trim())} holds no fields`);
		}

		return soundRecord(leader, fields, [...preamble.map(line => `the line ${quote(line)} comes before any field, and was left out`), ...warnings]);
	},
};

/** Whether the start of a file is MARC as it is shown for people. */
export function isDisplay(text: string): boolean {
	const {fields, counts, isPlainlyMarc} = readDisplay(text);
	return fields.length > 0 && isPlainlyMarc && counts.own >= counts.stray / 2;
}
