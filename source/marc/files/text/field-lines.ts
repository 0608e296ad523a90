import {UnwritableRecordError} from '../unwritable-record-error.js';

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
