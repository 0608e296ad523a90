import {OmlError} from '../../oml/errors.js';
import {errorCode} from '../../system/user-error.js';

const errorNumbers: Record<string, number> = {
	ENOENT: 53,
	EEXIST: 58,
	ENOSPC: 61,
	EDQUOT: 61,
	EFBIG: 61,
	ENAMETOOLONG: 64,
	EACCES: 70,
	EPERM: 70,
	EROFS: 70,
	EBUSY: 70,
	ENOTDIR: 76,
};

/** Runs a file operation, and gives its failure as a macro's error. Node's message would tell where the drive really is. */
export function onDisk<T>(windowsPath: string, operation: () => T): T {
	try {
		return operation();
	} catch (error) {
		const code = errorCode(error);
		throw code ? new OmlError(errorNumbers[code] ?? 75, windowsPath) : error;
	}
}

/** Undefined in place of a macro's error, for what must answer without failing. */
export function unlessRefused<T>(operation: () => T): T | undefined {
	try {
		return operation();
	} catch (error) {
		if (error instanceof OmlError) {
			return undefined;
		}

		throw error;
	}
}
