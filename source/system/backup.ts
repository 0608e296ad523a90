import fs from 'node:fs';
import {errorCode, onFile} from './user-error.js';

/** Copies a file to `NAME.bak`, and gives that path. An earlier backup is never replaced: the next is `NAME.2.bak`. */
export function backUp(file: string): string {
	return onFile('keep a backup of', file, () => {
		for (let number = 1; ; number++) {
			const backup = `${file}${number === 1 ? '' : `.${number}`}.bak`;
			try {
				fs.copyFileSync(file, backup, fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE);
				return backup;
			} catch (error) {
				if (errorCode(error) !== 'EEXIST') {
					throw error;
				}
			}
		}
	});
}
