// Made-up records for the tests of the file formats and of validation.
import {formatRecords, parseRecords} from '../../source/marc/files/index.js';

export const formats = ['mrc', 'marc8', 'xml', 'mrk', 'json', 'line'];

/** Each line is a tag and its content, with `ǂ` as the delimiter. */
export function recordOf(lines, leader = '00000nam a2200000 i 4500') {
	return {leader, fields: lines.map(line => ({tag: line.slice(0, 3), content: line.slice(3).replaceAll('ǂ', '\u001F')}))};
}

export const linesOf = ({fields}) => fields.map(({tag, content}) => tag + content.replaceAll('\u001F', 'ǂ'));

export const plainLines = ['001made-up-1', '008260304s2026    xx            000 0 eng d', '040  ǂaZZZǂbengǂcZZZ', '24500ǂaA made-up title.', String.raw`500  ǂaCosts $5 {or} <less> & "more" \ so.`];
export const accentedLines = ['001made-up-2', '24500ǂaCafe\u0301 in Ło\u0301dz\u0301'];
export const scriptLines = ['001made-up-3', '24500ǂ6880-01ǂaH₂O', '88000ǂ6245-01ǂaВойна и мир, їжак =ǂb中文 שלום كتاب λογος'];

export const sampleRecords = [plainLines, accentedLines, scriptLines].map(lines => recordOf(lines));

export const sampleFile = format => formatRecords(sampleRecords, format);

/** Each item as its lines, or as its damage. */
export const contentsOf = bytes => parseRecords(bytes, 'sample').items.map(item => item.damage ?? linesOf(item.record));
