import assert from 'node:assert/strict';
import {formatRecords, parseRecords} from '../../source/marc/files/index.js';
import {validateRecord} from '../../source/marc/validation/index.js';
import {UserError} from '../../source/system/user-error.js';
import {formats} from './sample-records.js';

function unlessRefused(operation) {
	try {
		return operation();
	} catch (error) {
		if (error instanceof UserError) {
			return undefined;
		}

		throw error;
	}
}

/** Whatever a reader accepts can be validated, and each writer either refuses it or gives one record that is not damaged. */
export function readAndRewrite(input) {
	const items = unlessRefused(() => parseRecords(input, 'input').items) ?? [];
	for (const {record} of items.filter(item => item.record)) {
		assert.ok(validateRecord(record).every(({message}) => !message.includes('|')));
		for (const format of formats) {
			const bytes = unlessRefused(() => formatRecords([{...record}], format));
			if (bytes) {
				assert.deepEqual(parseRecords(bytes, format).items.map(({damage}) => damage), [undefined], format);
			}
		}
	}
}
