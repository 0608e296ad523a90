import {Buffer} from 'node:buffer';
import fs from 'node:fs';
import {onFile, UserError} from '../../system/user-error.js';
import type {MarcRecord} from '../record.js';
import {isTextFormat, type FileFormat} from './file-format.js';
import {archiveKindOf} from './packed/archive.js';
import {isGzip} from './packed/gzip.js';
import {formatRecords} from './record-encoder.js';
import {syntaxes} from './text/syntaxes.js';

/** Where the new records go, and the end of the file that they replace. */
function findEnd(descriptor: number, file: string, format: FileFormat): {position: number; oldEnd: Buffer} {
	const {size} = fs.fstatSync(descriptor);
	const tail = Buffer.alloc(Math.min(size, 256));
	fs.readSync(descriptor, tail, 0, tail.length, size - tail.length);
	const text = tail.toString('latin1');
	const index = format === 'xml' && size > 0 ? text.search(/<\/collection>\s*$/) : text.length;
	const isOtherKind = size > 0 && (isTextFormat(format) ? text.includes('\u001D') : /^[^\u001D\u001E]*[>}]\s*$/.test(text));
	const head = Buffer.alloc(512);
	fs.readSync(descriptor, head, 0, head.length, 0);
	if (index === -1 || isOtherKind || isGzip(head) || archiveKindOf(head)) {
		throw new UserError(`Cannot add ${format} records to ${file}: it holds something else.`);
	}

	return {position: size - tail.length + index, oldEnd: tail.subarray(index)};
}

/** Adds records to an export file, which is created if need be. After a failure the file is as it was. */
export function appendRecords(file: string, records: Iterable<MarcRecord>, format: FileFormat): void {
	const document = formatRecords(records, format);
	onFile('write', file, () => {
		// In append mode, two programs that export to one file cannot overwrite each other's records.
		const descriptor = fs.openSync(file, 'a+');
		try {
			const {position, oldEnd} = findEnd(descriptor, file, format);
			try {
				if (oldEnd.length > 0) {
					fs.truncateSync(file, position);
				}

				fs.writeFileSync(descriptor, document.subarray(position > 0 && isTextFormat(format) ? syntaxes[format].header.length : 0));
				fs.fsyncSync(descriptor);
			} catch (error) {
				fs.truncateSync(file, position);
				fs.writeFileSync(descriptor, oldEnd);
				throw error;
			}
		} finally {
			fs.closeSync(descriptor);
		}
	});
}
