export type {StackFrame, StatementPause, Variable} from './debug.js';
export {decodeSource} from './decode-source.js';
export type {
	ClientMember, Compilation, CompileOptions, Coverage, ObjectCall, Program, RunOptions,
} from './program.js';
export type {Diagnostic, MacroSource, SourceLine} from './source.js';
