import {commandGroups} from '../client/commands/index.js';
import {builtinTypeNames} from '../oml/checker/declarations.js';
import type {Named} from '../oml/checker/name-index.js';
import {keywordNames} from '../oml/help.js';
import type {Token} from '../oml/lexer/tokens.js';
import {builtinName} from '../oml/library/builtin.js';
import {builtins} from '../oml/library/index.js';
import {
	explainCommand, explainNamed, explainWord, spelled,
} from './explain.js';
import type {Caret, MacroDocument, Stretch} from './macro-document.js';
import {isTypeName, isValue, Phrase} from './phrase.js';

export type Completion = {
	/** What is inserted. */
	readonly text: string;
	readonly kind: Named['kind'] | 'command' | 'built-in' | 'keyword';
	readonly signature: string;
	readonly help: string;
};

/** The choices are in the order to offer them in. The editor narrows them by what has been typed, and the choice replaces that. */
export type Completions = {readonly typed: Stretch; readonly choices: readonly Completion[]};

function ownChoice(document: MacroDocument, named: Named): Completion {
	const {signature, help} = explainNamed(document, named);
	return {
		text: spelled(named.name.text), kind: named.kind, signature, help,
	};
}

function wordChoice(text: string, kind: Completion['kind']): Completion {
	const [first] = explainWord(text);
	return {
		text, kind, signature: first?.signature ?? text, help: first?.help ?? '',
	};
}

function commandChoices(prefix: string): Completion[] {
	return commandGroups.flatMap(({commands}) => commands.map((command): Completion => {
		const {signature, help} = explainCommand(command);
		return {
			text: prefix + command.name, kind: 'command', signature, help,
		};
	}));
}

/** Those that Connexion has. */
function builtinChoices(): Completion[] {
	const forms = [...builtins().values()].map(([first]) => first!).filter(({isExtension}) => !isExtension);
	return forms.map(builtin => wordChoice(builtinName(builtin), 'built-in'));
}

/** Without `Option Explicit` the half-typed word is a variable too, which is no use to offer. */
function ownChoices({document, caret}: Phrase, fits: (named: Named) => boolean): Completion[] {
	const typed = document.namedAt(caret)?.named;
	const isOnlyTyped = (named: Named) => named === typed && document.names.get(named)?.size === 1;
	return document.visibleAt(caret.line).filter(named => fits(named) && !isOnlyTyped(named)).map(named => ownChoice(document, named));
}

function memberChoices(phrase: Phrase, dot: number): Completion[] {
	const {document} = phrase;
	if (phrase.keyAt(0) === 'begin') {
		return ownChoices(phrase, ({procedure}) => procedure?.parameters.length === 3);
	}

	const owner = phrase.ownerOf(dot);
	if (owner === 'client') {
		return commandChoices('');
	}

	return (owner?.fields ?? []).flatMap(field => {
		const named = document.analysis.names.find(field);
		return named ? ownChoice(document, named) : [];
	});
}

/** In `DlgText "`, the controls of the dialogs that this function serves, or else of every dialog. */
function controlChoices({document, caret}: Phrase): Completion[] {
	const dialogs = [...document.analysis.dialogs.values()].map(({syntax}) => syntax);
	const id = document.procedureAt(caret.line)?.name.toLowerCase();
	const served = dialogs.filter(({handler}) => handler && handler.id === id);
	return (served.length > 0 ? served : dialogs).flatMap(({name, controls}) => controls.flatMap(({control, id}): Completion[] => id
		? [{
			text: id.text, kind: 'field', signature: `${control} .${id.text}`, help: `A control of ${name.text}.`,
		}]
		: []));
}

/** For a word that would stand at this index. */
function choicesAt(phrase: Phrase, index: number): Completion[] {
	const {document, caret} = phrase;
	const before = phrase.keyAt(index - 1);
	if (before === '.') {
		return memberChoices(phrase, index - 1);
	}

	if (phrase.wantsLabel(index)) {
		return [...ownChoices(phrase, ({kind}) => kind === 'label'), ...before === 'resume' ? [wordChoice('Next', 'keyword')] : []];
	}

	if (before === 'as' && !['open', 'name'].includes(phrase.keyAt(0))) {
		return [...ownChoices(phrase, isTypeName), ...builtinTypeNames().map(name => wordChoice(name, 'type'))];
	}

	// A new name is about to be declared.
	if (['dim', 'const', 'sub', 'function'].includes(before)) {
		return [];
	}

	const client = document.visibleAt(caret.line).find(({variable}) => variable && document.analysis.client.isClient(variable));
	return [
		...ownChoices(phrase, isValue),
		...commandChoices(`${spelled(client?.name.text ?? 'CS')}.`),
		...builtinChoices(),
		...keywordNames().map(word => wordChoice(word, 'keyword')),
	];
}

/** Of several choices with one name, the first hides the others. */
function distinct(choices: Completion[]): Completion[] {
	const seen = new Set<string>();
	return choices.filter(({text}) => !seen.has(text.toLowerCase()) && seen.add(text.toLowerCase()));
}

function isControlArgument(tokens: readonly Token[]): boolean {
	const callee = tokens.at(tokens.at(-2)?.key === '(' ? -3 : -2);
	return callee?.kind === 'name' && /^dlg/i.test(callee.text) && builtins().has(callee.text.toLowerCase());
}

/** What could stand at the caret. */
export function completionsAt(document: MacroDocument, caret: Caret): Completions {
	const phrase = new Phrase(document, caret);
	const {tokens} = phrase;
	const last = tokens.at(-1);
	const from = (start: number, choices: Completion[]) => ({typed: {line: caret.line, start, end: caret.column}, choices: distinct(choices)});
	if (!last || last.kind === 'symbol' || !phrase.endsAtCaret(last)) {
		return from(caret.column, choicesAt(phrase, tokens.length));
	}

	// What is not closed yet cannot be read, and runs to the caret.
	const opening = last.kind === 'invalid' ? document.lines[caret.line]?.[last.column - 1] : undefined;
	if (last.kind === 'name' || opening === '[') {
		return from(last.column - 1, choicesAt(phrase, tokens.length - 1));
	}

	return opening === '"' && isControlArgument(tokens) ? from(last.column, controlChoices(phrase)) : from(caret.column, []);
}
