import {keywordTopics} from './keywords.js';
import type {Builtin} from './library/builtin.js';
import {builtins} from './library/index.js';

/** Where a word has several forms, the signature lists them between semicolons. */
export type Help = {readonly signature: string; readonly help: string};

let keywords: Map<string, Help> | undefined;

function keywordHelp(id: string): Help | undefined {
	keywords ??= new Map(keywordTopics().flatMap(([words, signature, help]) => words.toLowerCase().split(' ').map(word => [word, {signature, help}])));
	return keywords.get(id);
}

export const isKeyword = (id: string) => keywordHelp(id) !== undefined;

function builtinHelp({signature, usage, help, isExtension}: Builtin): Help {
	return {signature: usage ?? signature.replaceAll('ByRef ', ''), help: isExtension ? `${help} Connexion lacks it.` : help};
}

/** Each meaning of a keyword or a built-in, in any case, with or without a suffix. */
export function formsOf(word: string): Array<Help & {readonly builtin?: Builtin}> {
	const id = word.toLowerCase().replaceAll(/^\$|[$%&!#@]$/g, '');
	const forms = builtins().get(word.toLowerCase()) ?? builtins().get(id === 'line' ? 'line input' : id) ?? [];
	return [word.endsWith('$') ? undefined : keywordHelp(id), ...forms.map(builtin => ({...builtinHelp(builtin), builtin}))].filter(entry => entry !== undefined);
}

/** All the meanings of a word, on one line. */
export function helpFor(word: string): Help | undefined {
	const entries = formsOf(word);
	return entries.length > 0 ? {signature: entries.map(entry => entry.signature).join('; '), help: entries.map(entry => entry.help).join(' ')} : undefined;
}

/** Every keyword, as it is usually spelled. */
export const keywordNames = () => keywordTopics().flatMap(([words]) => words.split(' '));
