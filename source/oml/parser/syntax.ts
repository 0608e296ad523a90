// The syntax tree: a macro as it is written, before names and types are resolved.
import type {Position} from '../diagnostics.js';
import type {ControlKind} from '../../task/dialog-state.js';
import type {Type} from '../types.js';

/** The id is the text in lower case, without brackets or suffix. */
export type Name = Position & {readonly kind: 'name'; readonly text: string; readonly id: string; readonly suffix: string};

/** An omitted argument has no value. */
export type Argument = Position & {value?: Expression; name?: Name; isByValue?: boolean};

/** Within `With`, a member has no target. */
export type Member = Position & {kind: 'member'; target?: Expression; name: Name};

/** A call, or an element of an array. */
export type Applied = Position & {kind: 'apply'; target: Expression; arguments: Argument[]};

export type Binary = Position & {kind: 'binary'; operator: string; left: Expression; right: Expression};

export type Expression = Name | Member | Applied | Binary | (Position & (
	| {kind: 'literal'; type: Type; value: string | number}
	| {kind: 'unary'; operator: string; operand: Expression}
	| {kind: 'join'; operands: Expression[]}
	| {kind: 'group'; inner: Expression}
	// `TypeOf operand Is Object`
	| {kind: 'is-object'; operand: Expression}
	| {kind: 'invalid'}
));

export type Range = {lower?: Expression; upper: Expression};
export type TypeName = {name: Name; width?: Expression};

/** An array has ranges, which are empty when it is dynamic. */
export type Declarator = {name: Name; ranges?: Range[]; type?: TypeName};

export type Parameter = Declarator & {isByValue: boolean; isOptional: boolean; fallback?: Expression};

export type Control = Position & {control: ControlKind; box?: Expression[]; text?: Expression; list?: Expression; id?: Name; noEcho: boolean};

/** It has a body only if other statements stand among its controls. */
export type Dialog = Position & {kind: 'dialog'; name: Name; size: Expression[]; caption?: Expression; handler?: Name; controls: Control[]; body?: Statement[]};
export type Dim = Position & {kind: 'dim'; isStatic: boolean; declarators: Declarator[]};
export type Const = Position & {kind: 'const'; constants: Array<Declarator & {value: Expression}>};
export type TypeBlock = Position & {kind: 'type'; name: Name; fields: Declarator[]};

/** Each test is a comparison with the subject; `a To b` has two, which must both hold. */
export type Case = Position & {tests: Array<Array<{operator: string; value: Expression}>>; body: Statement[]};

export type Condition = Position & {isUntil: boolean; value: Expression};

export type If = Position & {kind: 'if'; branches: Array<Position & {condition: Expression; body: Statement[]}>; otherwise: Statement[]};
/** The preamble stands before the first `Case`, where only declarations have any effect. */
export type Select = Position & {kind: 'select'; subject: Expression; preamble: Statement[]; cases: Case[]; otherwise: Statement[]};
type Next = Position & {name?: Name};
export type For = Position & {kind: 'for'; counter: Expression; from: Expression; to: Expression; step?: Expression; body: Statement[]; next: Next};
export type ForEach = Position & {kind: 'for-each'; counter: Expression; collection: Expression; body: Statement[]; next: Next};
export type Do = Position & {kind: 'do'; isWhile: boolean; before?: Condition; after?: Condition; body: Statement[]};
export type With = Position & {kind: 'with'; subject: Expression; body: Statement[]};
export type ReDim = Position & {kind: 'redim'; preserves: boolean; arrays: Array<{target: Name | Member; ranges: Range[]; type?: TypeName}>};

export type Statement = Dialog | Dim | Const | TypeBlock | If | Select | For | ForEach | Do | With | ReDim | (Position & (
	| {kind: 'assign'; target: Expression; value: Expression; isSet: boolean}
	| {kind: 'call'; target: Expression; arguments: Argument[]}
	// A built-in statement with a grammar of its own, reduced to a list of arguments.
	| {kind: 'command'; name: Name; arguments: Argument[]}
	| {kind: 'exit'; what: string}
	| {kind: 'label'; name: Name; isAlone: boolean}
	| {kind: 'goto'; label: Name}
	| {kind: 'gosub'; label: Name}
	| {kind: 'on-goto'; selector: Expression; jump: 'goto' | 'gosub'; labels: Name[]}
	| {kind: 'on-error'; handler: Name | 'none' | 'resumeNext'}
	| {kind: 'resume'; target: Name | 'same' | 'next'}
	| {kind: 'return'}
	| {kind: 'control'; control: Control}
	// What the parser has dealt with, such as a Declare that it has moved out of a procedure.
	| {kind: 'nothing'}
));

/** A `Declare` has no body. One that gives no list of parameters leaves them to the definition. */
export type Procedure = Position & {
	kind: 'procedure';
	name: Name;
	isFunction: boolean;
	isStatic: boolean;
	isUnreadable?: boolean;
	parameters?: Parameter[];
	returns?: TypeName;
	library?: {name: string; entry: string};
	body?: Statement[];
	/** The ids of the labels that the body jumps to. */
	jumpTargets?: ReadonlySet<string>;
};

export type Declaration = Procedure | Dim | Const | TypeBlock | Dialog | (Position & (
	| {kind: 'option'; setting: 'explicit' | 'compare text' | 'compare binary' | 'base 0' | 'base 1'}
	| {kind: 'default-type'; type: Type; letters: string}
));
