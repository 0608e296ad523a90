import {UnwritableRecordError} from '../unwritable-record-error.js';
import {search, type Syntax} from './syntax.js';

/** Ctrl-Z ends some DOS files, and a byte-order mark stands wherever two files were joined. */
const content = /[^\s\0\u001A\u00EF\u00BB\u00BF]/g;

const endsBlankLine = (text: string, index: number) => /(?:\n\r?\n|\r\r)$/.test(text.slice(Math.max(0, index - 2), index + 1));

/**
For the formats that have a field a line. A record starts at its leader, so blank lines may stand anywhere;
one without a leader starts at a second 001 after a blank line.
*/
export function lineSplitter(leaderTag: string, controlNumberTag: string): Syntax['split'] {
	const boundary = new RegExp(String.raw`[\r\n][ \t\uFEFF\xEF\xBB\xBF]*(?:(?<leader>${leaderTag})|${controlNumberTag})`, 'gi');
	return (text, from, isLast) => {
		const start = search(content, text, from)?.index;
		if (start === undefined) {
			return {start: from, end: text.length, isRecord: false};
		}

		let hasNumber = text.startsWith(controlNumberTag, start);
		for (let match = search(boundary, text, start); match; match = boundary.exec(text)) {
			if (match.groups?.leader !== undefined || (hasNumber && endsBlankLine(text, match.index))) {
				return {start, end: match.index, isRecord: true};
			}

			hasNumber = true;
		}

		return isLast ? {start, end: text.length, isRecord: true} : undefined;
	};
}

/** The lines that hold something. */
export function linesOf(text: string): string[] {
	return text.split(/[\r\n]+/).filter(line => /[^\s\0\u001A]/.test(line));
}

export const hasNoBlankLine = (text: string): boolean => linesOf(text).length === text.split(/\r\n?|\n/).length;

/** The tag at its full width, if a line that starts with it would be read back as a field. */
export function checkLineTag(tag: string, leaderTags: RegExp): string {
	if (tag.length > 3 || /[\0-\u001F]/.test(tag) || leaderTags.test(tag)) {
		throw new UnwritableRecordError(`"${tag}" cannot be the tag of a field in this format`);
	}

	return tag.padEnd(3);
}
