import type {MarcRecord} from '../../record.js';
import type {Reading} from '../read-item.js';

/** A stretch of a file's text. What lies between the last piece and `start` is padding. */
export type Piece = {readonly start: number; readonly end: number; readonly isRecord: boolean};

/** All that differs between the text formats. */
export type Syntax = {
	readonly header: string;
	readonly afterRecord: string;
	readonly footer: string;
	/** Finds the next piece, or nothing if that needs more text. It looks only at ASCII, since the text is not yet decoded. */
	split(text: string, from: number, isLast: boolean): Piece | undefined;
	/** Reads one record, or throws a DamagedRecordError. */
	parse(text: string): Reading;
	/** Whether a record's own text can stand in a file that we write. */
	canCopy(text: string): boolean;
	/** One record, with LF line ends and none at its end. It may throw an UnwritableRecordError. */
	format(record: MarcRecord, warnings: string[]): string;
};

/** The leader of a record in Unicode. */
export function unicodeLeader(leader: string): string {
	const whole = leader.padEnd(24);
	return `${whole.slice(0, 9)}a${whole.slice(10)}`;
}

/** Gives a record whose leader is missing or of the wrong length a usable one. */
export function withLeader(leader: string | undefined, fields: MarcRecord['fields'], warnings: string[] = []): Reading {
	if (!leader?.trim()) {
		return {record: {leader: '00000nam a2200000   4500', fields}, warnings: [...warnings, 'the record has no leader, so it was given that of a book']};
	}

	// Trailing blanks come and go as text is edited.
	const {length} = leader.trimEnd();
	const faults = length > 24 || (length < 22 && leader.length !== 24) ? [`the leader has ${length} characters instead of 24`] : [];
	return {record: {leader: leader.padEnd(24).slice(0, 24), fields}, warnings: [...warnings, ...faults]};
}

/** A short quotation of the text that a message is about. */
export const quote = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}...` : text}"`;

/** The first match of a global pattern at or after a place. */
export function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
	pattern.lastIndex = from;
	return pattern.exec(text);
}
