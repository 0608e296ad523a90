import {describeChrAt} from './character-codes.js';
import {type Explanation, explainToken} from './explain.js';
import type {Caret, MacroDocument} from './macro-document.js';
import {Phrase} from './phrase.js';

export type CallHelp = {
	readonly forms: readonly Explanation[];
	/** The index of the form that fits best, and of the argument that the caret is in. */
	readonly form: number;
	readonly argument: number;
};

function helpForCall(phrase: Phrase, callee: number, argument: number, isStatement: boolean): CallHelp | undefined {
	const code = describeChrAt(phrase.tokens, callee);
	const forms = explainToken(phrase, callee, true).filter(({parameters}) => parameters).map(form => code ? {...form, help: code} : form);
	const hasRoom = ({parameters = []}: Explanation) => parameters.length > argument;
	const best = forms.find(form => hasRoom(form) && Boolean(form.isStatement) === isStatement) ?? forms.find(form => hasRoom(form)) ?? forms.at(-1);
	if (!best) {
		return undefined;
	}

	const {parameters = []} = best;
	const repeats = parameters.at(-1)?.endsWith('...');
	return {forms, form: forms.indexOf(best), argument: repeats ? Math.min(argument, parameters.length - 1) : argument};
}

/** The index of the name that a statement such as `CS.AddField 1, text` calls, if the caret is past it. */
function statementCallee(phrase: Phrase): number | undefined {
	let index = phrase.keyAt(0) === '.' ? 1 : 0;
	while (phrase.keyAt(index + 1) === '.' && phrase.tokens[index]?.end === phrase.tokens[index + 1]?.column) {
		index += 2;
	}

	const token = phrase.tokens[index];
	return token && !phrase.endsAtCaret(token) && phrase.keyAt(index + 1) !== '=' ? index : undefined;
}

/** The innermost call that the caret is among the arguments of, with or without parentheses. */
export function signatureHelpAt(document: MacroDocument, caret: Caret): CallHelp | undefined {
	const phrase = new Phrase(document, caret);
	if (phrase.tokens.at(-1)?.kind === 'comment') {
		return undefined;
	}

	let commas = 0;
	for (let index = phrase.tokens.length - 1; index >= 0; index--) {
		const key = phrase.keyAt(index);
		commas += Number(key === ',');
		if (key === ')') {
			index = phrase.openingOf(index);
		} else if (key === '(') {
			const help = helpForCall(phrase, index - 1, commas, false);
			if (help) {
				return help;
			}

			commas = 0;
		}
	}

	const callee = statementCallee(phrase);
	return callee === undefined ? undefined : helpForCall(phrase, callee, commas, true);
}
