// A vendor's file for the screen's tests, and ways to read it back.
import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import {formatRecords, parseRecords} from '../../../source/marc/files/index.js';
import {linesOf, recordOf} from '../../helpers/records.js';

const fields = (title, ...more) => ['008 240101s2024    xxu           000 0 eng d', '040   $aZZZ$cZZZ', `245 00$a${title}`, ...more];

export const vendorLines = [
	fields('Pears.', '300   $a9 p. ;$c20 cm.', '856 40$uhttp://example.org/1'),
	fields('Apples.', '300   $a12 p.'),
	fields('Quinces, café.', '300   $a30 p.', '856 40$uhttp://example.org/3'),
	fields('Figs.', '250 x $aNew.', '856 40$uhttp://example.org/4'),
	fields('Plums.', '250 y $aOld.'),
];

export const bytesOf = lines => formatRecords([recordOf(lines)], 'mrc');
export const vendorFile = Buffer.concat(vendorLines.map(lines => bytesOf(lines)));

export const readBytes = ({folder}, name = 'vendor.mrc') => fs.readFileSync(path.join(folder, name));

/** Each record's fields that have one of these tags. */
export function savedFields(screen, tags, name) {
	return parseRecords(readBytes(screen, name), 'saved').items.map(({record}) => linesOf(record).filter(line => tags.test(line.slice(0, 3))).join(' '));
}
