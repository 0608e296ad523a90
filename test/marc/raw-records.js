// Records byte by byte, with faults that our writers would never make.
import {Buffer} from 'node:buffer';
import iconv from 'iconv-lite';
import {parseRecords} from '../../source/marc/files/index.js';
import {linesOf} from './sample-records.js';

export const leader = '00000nam a2200000 i 4500';

const padded = (number, width) => String(number).padStart(width, '0');

/** Each line is a tag and its content, with `$` as the delimiter. `coding` is leader/09. */
export function isoOf(lines, {encoding = 'utf8', coding = 'a'} = {}) {
	const bodies = lines.map(line => iconv.encode(`${line.slice(3).replaceAll('$', '\u001F')}\u001E`, encoding));
	let [directory, offset] = ['', 0];
	for (const [index, body] of bodies.entries()) {
		directory += lines[index].slice(0, 3) + padded(body.length, 4) + padded(offset, 5);
		offset += body.length;
	}

	const head = `${padded(26 + directory.length + offset, 5)}nam ${coding}22${padded(25 + directory.length, 5)} i 4500${directory}\u001E`;
	return Buffer.concat([Buffer.from(head), ...bodies, Buffer.from('\u001D')]);
}

/** Each item as its leader, its lines with precomposed letters, and its warnings; or as its damage. */
export function read(input, options) {
	return parseRecords(Buffer.from(input), 'sample', options).items.map(({damage, record, warnings}) =>
		damage ?? {leader: record.leader, lines: linesOf(record).map(line => line.normalize()), warnings});
}

export const linesIn = (input, options) => read(input, options).map(item => item.lines ?? item);
