import type {Inspection} from '../task/debug.js';
import type {MacroSource} from '../task/macro-source.js';

const errorTexts = new Map([
	[3, 'Return without GoSub'],
	[5, 'Illegal function call'],
	[6, 'Overflow'],
	[7, 'Out of memory'],
	[9, 'Subscript out of range'],
	[10, 'Duplicate definition'],
	[11, 'Division by zero'],
	[13, 'Type mismatch'],
	[14, 'Out of string space'],
	[19, 'No Resume'],
	[20, 'Resume without error'],
	[28, 'Out of stack space'],
	[35, 'Sub or Function not defined'],
	[48, 'Error in loading DLL'],
	[52, 'Bad file name or number'],
	[53, 'File not found'],
	[54, 'Bad file mode'],
	[55, 'File already open'],
	[58, 'File already exists'],
	[59, 'Bad record length'],
	[61, 'Disk full'],
	[62, 'Input past end of file'],
	[63, 'Bad record number'],
	[64, 'Bad file name'],
	[68, 'Device unavailable'],
	[70, 'Permission denied'],
	[71, 'Disk not ready'],
	[74, 'Can\'t rename with different drive'],
	[75, 'Path/File access error'],
	[76, 'Path not found'],
	[91, 'Object variable set to Nothing'],
	[93, 'Invalid pattern'],
	[94, 'Illegal use of NULL'],
	[102, 'Command failed'],
	[140, 'No such dialog control'],
	[282, 'No foreign application responded to a DDE initiate'],
	[429, 'Object creation failed'],
	[438, 'No such property or method'],
	[439, 'Argument type mismatch'],
	[440, 'Object error'],
	[901, 'Input buffer would be larger than 64K'],
	[902, 'Operating system error'],
	[903, 'External procedure not found'],
	[904, 'Global variable type mismatch'],
	[905, 'User-defined type mismatch'],
	[906, 'External procedure interface mismatch'],
	[907, 'Pushbutton required'],
	[908, 'Module has no MAIN'],
	[910, 'Dialog box not declared'],
]);

export function errorText(number: number): string {
	return errorTexts.get(number) ?? 'User-defined error';
}

/** A run-time error that `On Error` can trap. The detail names what failed: a path, a member, an object. */
export class OmlError extends Error {
	override name = 'OmlError';
	/** Where it was raised. Set as the error leaves the statement that failed. */
	source?: MacroSource;
	line?: number;
	/** What `Error$` gives instead of the number's own text. */
	description?: string;
	/** The calls and variables as they were then, if the macro was compiled with `debug`. */
	inspection?: Inspection;

	constructor(readonly number: number, detail?: string) {
		// Its place is in the macro. JavaScript's stack would tell nothing, and macros trap errors by the thousand.
		const {stackTraceLimit} = Error;
		Error.stackTraceLimit = 0;
		super(detail ? `${errorText(number)}: ${detail}` : errorText(number));
		Error.stackTraceLimit = stackTraceLimit;
	}
}
