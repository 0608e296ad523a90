// Where records start and end, in the formats that have a field a line.
import {search, type Splitter} from './syntax.js';

/** A line from its first sign on. Ctrl-Z ends some DOS files, and a byte-order mark stands wherever two files were joined. */
export const filledLine = /[^\s\0\u001A\u00EF\u00BB\u00BF][^\r\n]*/g;

/** A line that is the last before a blank line or the end. */
const paragraphEnd = /(?:\r\n?|\n)?[ \t]*$|(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/y;

const lineEndsIn = (gap: string) => gap.length === 1 || gap === '\r\n' ? 1 : gap.split(/\r\n?|\n/).length - 1;

/** A record has only one of each of these. */
const onceOnly = (tag: string) => tag === 'LDR' || tag === '001' || tag === '008' || tag === '245' ? tag : (/^1[0-8]\d/.test(tag) ? '1XX' : undefined);

type Line = {readonly tag: string | undefined; readonly lineEndsBefore: number; readonly endsParagraph: () => boolean};

/** Follows the lines of one record, to tell when they have run into the next. */
class Boundary {
	/** Where the last line that was taken ends. */
	end = 0;
	private readonly seen = new Map<string, number>();
	private firstTag: string | undefined;
	private lastNumber = '';
	private hasStrayLine = false;
	/** Some files have a blank line after every line. */
	private usualGap = Infinity;
	/** The last blank line after which the tags started over. */
	private pause = -1;

	/** Where the record ends, if this line shows that it has. */
	before(line: Line): number | undefined {
		const {tag, lineEndsBefore} = line;
		const isAfterBlank = lineEndsBefore > (this.usualGap === Infinity ? 1 : this.usualGap);
		this.usualGap = Math.min(this.usualGap, lineEndsBefore);
		if (tag === undefined) {
			return undefined;
		}

		if (isAfterBlank && (tag <= this.lastNumber || tag === 'FMT')) {
			this.pause = this.end;
		}

		if (tag === 'LDR') {
			return this.beforeLeader(line, isAfterBlank);
		}

		if (tag === this.firstTag && (tag === '001' || tag === 'FMT') && this.lastNumber >= '010') {
			return this.end;
		}

		return (this.seen.get(onceOnly(tag) ?? '') ?? Infinity) <= this.pause ? this.pause : undefined;
	}

	take({tag}: Line, end: number): void {
		const key = onceOnly(tag ?? '');
		if (key && !this.seen.has(key)) {
			this.seen.set(key, end);
		}

		this.firstTag ??= tag ?? '';
		this.hasStrayLine ||= tag === undefined;
		this.lastNumber = tag !== undefined && tag <= '999' ? tag : this.lastNumber;
		this.end = end;
	}

	/** A leader starts a record, unless it stands among the first control fields, or last because the lines were sorted. */
	private beforeLeader({endsParagraph}: Line, isAfterBlank: boolean): number | undefined {
		const earlier = this.seen.get('LDR');
		if (earlier !== undefined) {
			return this.firstTag !== 'LDR' && earlier <= this.pause ? this.pause : this.end;
		}

		return isAfterBlank || this.hasStrayLine || (this.lastNumber >= '010' && !endsParagraph()) ? this.end : undefined;
	}
}

/**
Blank lines may stand anywhere. A record ends where the next leader starts, or at a blank line after which its 001, 008, 1XX or 245 comes again.
`tagOf` gives `LDR` for a leader, and nothing for a line that starts no field.
*/
export function lineSplitter(tagOf: (line: string) => string | undefined): Splitter {
	return (text, from, isLast) => {
		const boundary = new Boundary();
		let start: number | undefined;
		for (let match = search(filledLine, text, from); match; match = filledLine.exec(text)) {
			const end = match.index + match[0].length;
			// What follows a line may decide where it belongs.
			if (!isLast && end + 4 > text.length) {
				return undefined;
			}

			const line = {
				tag: tagOf(match[0]),
				lineEndsBefore: start === undefined ? 0 : lineEndsIn(text.slice(boundary.end, match.index)),
				endsParagraph: () => search(paragraphEnd, text, end) !== null,
			};
			const recordEnd = start === undefined ? undefined : boundary.before(line);
			start ??= match.index;
			if (recordEnd !== undefined) {
				return {start, end: recordEnd, isRecord: true};
			}

			boundary.take(line, end);
		}

		if (start === undefined) {
			return {start: from, end: text.length, isRecord: false};
		}

		return isLast ? {start, end: text.length, isRecord: true} : undefined;
	};
}
