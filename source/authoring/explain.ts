// How a name is written and what it does, for hovers, signatures and lists of completions.
import {type Command, signatureOf} from '../client/commands/command.js';
import type {Named} from '../oml/checker/name-index.js';
import type {Parameter, Procedure} from '../oml/checker/tree.js';
import {excerpt} from '../oml/diagnostics.js';
import {formsOf, type Help} from '../oml/help.js';
import {scanLine} from '../oml/lexer/scan-line.js';
import {signatureOf as builtinSignatureOf} from '../oml/library/builtin.js';
import {type Type, typeName} from '../oml/types.js';
import type {MacroDocument} from './macro-document.js';
import type {Phrase} from './phrase.js';

export type Explanation = Help & {
	/** Each as it stands in the signature. Absent for what cannot be called. */
	readonly parameters?: readonly string[];
	/** It gives no value. */
	readonly isStatement?: boolean;
};

/** As source must write it. */
export const spelled = (text: string) => /^\w+$/.test(text) ? text : `[${text}]`;

/** The parameters in `Name(a, b) As Type` or `Name a, b`. */
const parametersIn = (signature: string) => (/\((.*)\)(?: As \w+)?$/.exec(signature.replaceAll('()', '\0')) ?? /^\S+ (?!As )(.*)/.exec(signature))?.[1]?.replaceAll('\0', '()').split(', ') ?? [];

export function explainCommand(command: Command): Explanation {
	const signature = `CS.${signatureOf(command)}`;
	return {signature, help: `${command.help} Gives: ${command.returns ?? 'True or False'}.`, parameters: parametersIn(signature)};
}

/** Each meaning of a keyword or a built-in. */
export function explainWord(word: string): Explanation[] {
	return formsOf(word).map(({signature, help, builtin}) => builtin && !builtin.usage
		? {
			signature, help, parameters: parametersIn(signature), isStatement: !builtinSignatureOf(builtin).returns,
		}
		: {signature, help});
}

/** `list(1 To 3) As String` */
function declaration(name: string, type: Type): string {
	const element = type.kind === 'Array' ? type.element : type;
	return `${spelled(name)}${typeName(type).slice(typeName(element).length)} As ${typeName(element)}`;
}

function parameterText({variable: {name, type, storage}, isOptional}: Parameter): string {
	return `${isOptional ? 'Optional ' : ''}${storage === 'by-value' ? 'ByVal ' : ''}${declaration(name, type)}`;
}

function procedureHeading({name, parameters, result}: Procedure): Omit<Explanation, 'help'> {
	const texts = parameters.map(parameter => parameterText(parameter));
	const heading = `${spelled(name)}(${texts.join(', ')})`;
	return {signature: result ? `Function ${heading} As ${typeName(result.type)}` : `Sub ${heading}`, parameters: texts};
}

/** A string shows what cannot be typed as `Chr`. */
function valueText(value: unknown): string {
	if (typeof value !== 'string') {
		return typeof value === 'number' ? ` = ${value}` : '';
	}

	const pieces = value.match(/[ !#-~]+|[^]/g) ?? [''];
	return ` = ${excerpt(pieces.map(piece => /^[ !#-~]*$/.test(piece) ? `"${piece}"` : `Chr(${piece.charCodeAt(0)})`).join(' & '))}`;
}

function headingOf({kind, name: {text}, type, value, procedure}: Named): Omit<Explanation, 'help'> {
	if (procedure) {
		return procedureHeading(procedure);
	}

	if (!type) {
		return {signature: `${spelled(text)}:`};
	}

	if (kind === 'type' || kind === 'dialog') {
		return {signature: `${kind === 'type' ? 'Type' : 'Begin Dialog'} ${spelled(text)}`};
	}

	return {signature: kind === 'constant' ? `Const ${declaration(text, type)}${valueText(value)}` : declaration(text, type)};
}

function roleOf({kind, owner, procedure}: Named): string {
	if (procedure?.library) {
		return `A procedure in ${procedure.library.library}.`;
	}

	const shared = kind === 'variable' ? ' that procedures share' : '';
	return `A ${kind}${owner ? ` of ${owner.name}` : shared}.`;
}

/** The help is the comment at the end of its declaration, if there is one. */
export function explainNamed(document: MacroDocument, named: Named): Explanation {
	const {source, line} = document.occurrenceOf(named.name);
	const last = scanLine(document.linesOf(source)[line] ?? '').at(-1);
	const parts = [roleOf(named), source === document.source ? '' : `From ${source.name}.`, last?.kind === 'comment' ? last.text.trim() : ''];
	return {...headingOf(named), help: parts.filter(Boolean).join(' ')};
}

/** The meanings of the name at an index of a phrase. The macro's own name wins over a built-in, unless it is a plain variable that is being called. */
export function explainToken(phrase: Phrase, index: number, isCalled = false): Explanation[] {
	const token = phrase.tokens[index];
	if (token?.kind !== 'name') {
		return [];
	}

	const named = phrase.namedAt(index);
	if (phrase.keyAt(index - 1) === '.' && !named) {
		const command = phrase.commandAt(index);
		return command ? [explainCommand(command)] : explainWord(`${phrase.keyAt(index - 2)}.${token.text}`);
	}

	const isOwn = named && (!isCalled || named.procedure !== undefined || named.type?.kind === 'Array');
	return isOwn ? [explainNamed(phrase.document, named)] : explainWord(token.text + token.suffix);
}
