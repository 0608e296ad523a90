import {keywordTopics} from './keywords.js';
import type {Builtin} from './library/builtin.js';
import {builtins} from './library/index.js';

/** Where a word has several forms, the signature lists them between semicolons. */
export type Help = {readonly signature: string; readonly help: string};

let keywords: Map<string, Help> | undefined;

function keywordHelp(id: string): Help | undefined {
	keywords ??= new Map(keywordTopics().flatMap(([words, signature, help]) => words.split(' ').map(word => [word, {signature, help}])));
	return keywords.get(id);
}

export const isKeyword = (id: string) => keywordHelp(id) !== undefined;

function builtinHelp({signature, usage, help, isExtension}: Builtin): Help {
	return {signature: usage ?? signature.replaceAll('ByRef ', ''), help: isExtension ? `${help} Connexion lacks it.` : help};
}

/** Help for a keyword or a built-in, in any case, with or without a suffix. */
export function helpFor(word: string): Help | undefined {
	const id = word.toLowerCase().replaceAll(/^\$|[$%&!#@]$/g, '');
	const forms = builtins().get(word.toLowerCase()) ?? builtins().get(id === 'line' ? 'line input' : id) ?? [];
	const entries = [word.endsWith('$') ? undefined : keywordHelp(id), ...forms.map(form => builtinHelp(form))].filter(entry => entry !== undefined);
	return entries.length > 0 ? {signature: entries.map(entry => entry.signature).join('; '), help: entries.map(entry => entry.help).join(' ')} : undefined;
}
