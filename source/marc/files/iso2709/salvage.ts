// Finds the parts of a record whose numbers cannot be trusted.
import {Buffer} from 'node:buffer';
import {internTag} from '../../record.js';
import {DamagedRecordError} from '../read-item.js';
import {
	entryLength, fieldTerminator, leaderLength, maxFieldLength, readNumber, recordTerminator,
} from './layout.js';

type Span = {readonly start: number; readonly end: number};
type Directory = {readonly leaderEnd: number; readonly tags: readonly string[]};
type Layout = {readonly leaderEnd: number; readonly places: ReadonlyArray<Span & {tag: string}>; readonly faults: string[]};

/** How many bytes a damaged leader may have lost or gained. Less than an entry, so that a lost field is not taken for it. */
const leaderSlack = 6;

const directoryEnd = (bytes: Buffer) => bytes.findIndex((byte, index) => byte < 0x20 && index >= leaderLength);

/** The record with the terminators that its end lacks, and with a length where the leader has blanks that were taken for filler. */
export function reframe(bytes: Buffer): Buffer {
	const isEnded = bytes.at(-1) === recordTerminator;
	const body = isEnded ? bytes.subarray(0, -1) : bytes;
	const lacksLength = readNumber(bytes, 0, 1) < 0 && (directoryEnd(bytes) + 5) % entryLength === 0;
	if (!isEnded && body.at(-1) !== fieldTerminator) {
		throw new DamagedRecordError(readNumber(bytes, 0, 5) < 0 ? 'these bytes are not a MARC record' : 'the record is cut off');
	}

	return Buffer.concat([Buffer.from(lacksLength ? '00000' : ''), body, Buffer.from(body.at(-1) === fieldTerminator ? [recordTerminator] : [fieldTerminator, recordTerminator])]);
}

/** What stands between the field terminators. */
function spansAfter(bytes: Buffer, base: number): Span[] {
	const spans: Span[] = [];
	for (let start = base; start < bytes.length - 1; start = spans.at(-1)?.end ?? bytes.length) {
		spans.push({start, end: bytes.indexOf(fieldTerminator, start) + 1});
	}

	return spans;
}

/** Some writers give a length or an offset more digits than its entry has room for. Reads such a directory from its end. */
function stretchedDirectory(head: string, spans: readonly Span[]): Directory | undefined {
	const tags: string[] = [];
	let leaderEnd = head.length;
	for (const {start, end} of spans.toReversed()) {
		const numbers = String(end - start).padStart(4, '0') + String(start - head.length - 1).padStart(5, '0');
		if (!head.endsWith(numbers, leaderEnd)) {
			return undefined;
		}

		leaderEnd -= 3 + numbers.length;
		tags.push(head.slice(leaderEnd, leaderEnd + 3));
	}

	return tags.length > 0 && Math.abs(leaderEnd - leaderLength) <= leaderSlack ? {leaderEnd, tags: tags.toReversed()} : undefined;
}

/** Takes only the tags, in the order in which their fields are said to lie. */
function plainDirectory(head: string, count: number): Directory {
	const leaderEnd = head.length - (count * entryLength);
	const entries = head.slice(Math.max(0, leaderEnd)).match(/.{12}/gs) ?? [];
	// A directory that lost some digits would fit too, with every tag wrong, so the leader must end as leaders do.
	const isLeaderAlone = Math.abs(leaderEnd - leaderLength) <= leaderSlack && /22.*45[\d ]{0,2}$/.test(head.slice(0, leaderEnd)) && entries.every(entry => /^.{3}\d{9}$/.test(entry));
	if (count === 0 || (leaderEnd !== leaderLength && !isLeaderAlone)) {
		const listed = (head.length - leaderLength) / entryLength;
		throw new DamagedRecordError(Number.isInteger(listed) && listed > 0 ? `the directory lists ${listed} fields, but the record has ${count}` : 'the record has no readable leader and directory');
	}

	// Offsets that are wrong, or that ran over 99,999, say nothing about the order.
	const sorted = entries.toSorted((first, second) => Number(first.slice(7)) - Number(second.slice(7)));
	const endOf = (entry = '000000000000') => Number(entry.slice(3, 7)) + Number(entry.slice(7));
	const isChain = sorted.every((entry, index) => Number(entry.slice(7)) === endOf(sorted[index - 1]));
	return {leaderEnd, tags: (isChain ? sorted : entries).map(entry => entry.slice(0, 3))};
}

/** Finds the fields by their terminators, or throws a DamagedRecordError. */
export function findLayout(bytes: Buffer): Layout {
	const end = directoryEnd(bytes);
	const head = bytes.toString('latin1', 0, Math.max(0, end));
	const spans = end === -1 ? [] : spansAfter(bytes, end + 1);
	const {leaderEnd, tags} = stretchedDirectory(head, spans) ?? plainDirectory(head, spans.length);
	const places = spans.map((span, index) => ({...span, tag: internTag(tags[index] ?? '')}));
	const oversize = places.filter(({start, end}) => end - start > maxFieldLength);
	const cause = leaderEnd === leaderLength ? 'the directory does not match the fields, so they' : `the leader has ${leaderEnd} bytes, so the fields`;
	const faults = [
		`${cause} were found by their terminators`,
		...oversize.map(({tag, start, end}) => `field ${tag} has ${(end - start).toLocaleString('en-US')} bytes, more than ISO 2709 allows`),
	];
	return {leaderEnd, places, faults};
}
