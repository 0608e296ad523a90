/** A fault in what the user gave us. Its message names the cause and the place, and is shown without a stack trace. */
export class UserError extends Error {
	override name = 'UserError';
}

export const inUseReason = 'another program has it open. Close it there, and try again';

const reasons: Record<string, string> = {
	ENOENT: 'no such file or folder',
	EACCES: 'permission denied',
	EPERM: 'permission denied',
	EISDIR: 'it is a folder',
	ENOTDIR: 'part of its path is not a folder',
	EEXIST: 'a file of that name is in the way',
	ENOSPC: 'the disk is full',
	EDQUOT: 'the disk quota is used up',
	EFBIG: 'the file is too large',
	EROFS: 'the disk is read-only',
	EBUSY: inUseReason,
	ENAMETOOLONG: 'the name is too long',
};

/** The code of a Node system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
	return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Why something failed, in plain words. */
export function reasonOf(error: unknown): string {
	return reasons[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

/** Runs a file operation, and words its failure as `Cannot <verb> <file>: <reason>`. */
export function onFile<T>(verb: string, file: string, operation: () => T): T {
	try {
		return operation();
	} catch (error) {
		throw errorCode(error) ? new UserError(`Cannot ${verb} ${file}: ${reasonOf(error)}`, {cause: error}) : error;
	}
}

/** Gives undefined where the work fails for a reason that the user could fix. */
export function attempt<Result>(work: () => Result): Result | undefined {
	try {
		return work();
	} catch (error) {
		if (error instanceof UserError) {
			return undefined;
		}

		throw error;
	}
}
