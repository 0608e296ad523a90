// Shows a paused macro to a debugger.
import {ansiToUnicode} from '../ansi.js';
import type {StackFrame, StatementPause, Variable} from '../../task/debug.js';
import type {LineMap} from '../diagnostics.js';
import {OmlError} from '../errors.js';
import {type Field, type Type, typeName} from '../types.js';
import {OmlArray} from './arrays.js';
import {heldKind} from './binary.js';
import {toText, toVariant} from './convert.js';
import {isObject, type Value} from './values.js';

/** Some variables, and a way to read their values in the same order. */
type Watched = {readonly declarations: readonly Field[]; readonly read: () => Value[]};

type Frame = Watched & {readonly procedure: string; line: number};

/** Control characters are spelled as `Chr$(n)`. */
function quote(text: string): string {
	const parts = text.match(/[^\u0000-\u001F]+|./gs) ?? [];
	return parts.map(part => part < ' ' ? `Chr$(${part.charCodeAt(0)})` : `"${ansiToUnicode(part).replaceAll('"', '""')}"`).join(' & ') || '""';
}

function subscriptsAt({bounds}: OmlArray, offset: number): string {
	let rest = offset;
	return bounds.map(({lower, upper}) => {
		const subscript = lower + (rest % (upper - lower + 1));
		rest = Math.floor(rest / (upper - lower + 1));
		return subscript;
	}).join(', ');
}

function describe(name: string, type: Type, value: Value): Variable {
	if (value instanceof OmlArray) {
		return {
			name,
			type: typeName({kind: 'Array', element: value.element, bounds: value.bounds}),
			value: `${value.size} element${value.size === 1 ? '' : 's'}`,
			children: () => value.values().map((element, offset) => describe(`(${subscriptsAt(value, offset)})`, value.element, element)),
		};
	}

	if (type.kind === 'Record' && Array.isArray(value)) {
		return {
			name, type: type.name, value: '...', children: () => describeAll({declarations: type.fields, read: () => value}),
		};
	}

	const variant = toVariant(type, value);
	const kind = variant instanceof OmlArray ? 'Array' : heldKind(variant);
	const shownType = type.kind === 'Variant' ? `Variant/${kind}` : typeName(type);
	if (kind === 'Empty' || kind === 'Null') {
		return {name, type: 'Variant', value: kind};
	}

	if (isObject(variant)) {
		return {name, type: shownType, value: variant.className};
	}

	return {name, type: shownType, value: typeof variant === 'string' ? quote(variant) : toText(variant)};
}

function describeAll({declarations, read}: Watched): Variable[] {
	const values = read();
	return declarations.map(({name, type}, index) => describe(name, type, values[index]));
}

/** With the values of this moment, which the run's end would clear. */
function frozen<Variables extends Watched>(watched: Variables): Variables {
	const values = watched.read();
	return {...watched, read: () => values};
}

export class Inspector {
	private readonly frames: Frame[] = [];

	constructor(private readonly lines: LineMap, private readonly globals: Watched) {}

	enter(procedure: string, watched: Watched): void {
		this.frames.push({...watched, procedure, line: 0});
	}

	leave(): void {
		this.frames.pop();
	}

	/** Gives an error that leaves a procedure the calls and variables, unless a procedure further in has done so. */
	fail(error: unknown): unknown {
		if (error instanceof OmlError && !error.inspection) {
			const [frames, globals] = [this.frames.map(frame => frozen(frame)), frozen(this.globals)];
			error.inspection = {stack: () => this.describeFrames(frames), globals: () => describeAll(globals)};
		}

		return error;
	}

	pause(line: number, statement: number): StatementPause {
		this.frames.at(-1)!.line = line;
		return {
			kind: 'statement',
			...this.lines.resolve(line),
			statement,
			depth: this.frames.length,
			stack: () => this.describeFrames(this.frames),
			globals: () => describeAll(this.globals),
		};
	}

	private describeFrames(frames: readonly Frame[]): StackFrame[] {
		return frames.map(frame => ({...this.lines.resolve(frame.line), procedure: frame.procedure, variables: () => describeAll(frame)})).toReversed();
	}
}
