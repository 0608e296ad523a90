import type {Key} from '../../task/key.js';
import type {TextState} from '../../task/dialog-state.js';

type Motion = (text: string, caret: number) => number;

// A letter and its combining marks are one step.
export const characterLeft: Motion = (text, caret) => Math.max(text.slice(0, caret).search(/\P{M}\p{M}*$/u), 0);
export const characterRight: Motion = (text, caret) => caret + (/^.\p{M}*/su.exec(text.slice(caret))?.[0].length ?? 0);
const wordLeft: Motion = (text, caret) => text.slice(0, caret).trimEnd().lastIndexOf(' ') + 1;
const wordRight: Motion = (text, caret) => caret + (/^\S*\s*/.exec(text.slice(caret))?.[0].length ?? 0);
const lineStart: Motion = () => 0;
const lineEnd: Motion = text => text.length;

const motions: Record<string, Motion> = {
	Left: characterLeft,
	Right: characterRight,
	'Ctrl+Left': wordLeft,
	'Ctrl+Right': wordRight,
	Home: lineStart,
	End: lineEnd,
	'Ctrl+Home': lineStart,
	'Ctrl+End': lineEnd,
};

const deletions: Record<string, Motion> = {
	Backspace: characterLeft,
	Delete: characterRight,
	'Ctrl+Backspace': wordLeft,
	'Ctrl+W': wordLeft,
	'Ctrl+Delete': wordRight,
	'Ctrl+U': lineStart,
};

export const caretAt = (text: string, caret: number): TextState => ({text, caret, anchor: caret});
export const allSelected = (text: string): TextState => ({text, caret: text.length, anchor: 0});

function replaceSelection({text, caret, anchor}: TextState, insertion: string): TextState {
	const head = text.slice(0, Math.min(caret, anchor)) + insertion;
	return caretAt(head + text.slice(Math.max(caret, anchor)), head.length);
}

function move({text, caret, anchor}: TextState, chord: string): TextState | undefined {
	const motion = motions[chord.replace('Shift+', '')];
	if (!motion) {
		return undefined;
	}

	if (chord.includes('Shift+')) {
		return {text, caret: motion(text, caret), anchor};
	}

	if (caret !== anchor && (chord === 'Left' || chord === 'Right')) {
		return caretAt(text, chord === 'Left' ? Math.min(caret, anchor) : Math.max(caret, anchor));
	}

	return caretAt(text, motion(text, caret));
}

/** A one-line box after a key, or undefined when the key is not for editing. */
export function editText(state: TextState, {chord, text: typed = ''}: Key): TextState | undefined {
	const {text, caret, anchor} = state;
	switch (chord) {
		case 'Text': {
			return replaceSelection(state, typed);
		}

		case 'Paste': {
			return replaceSelection(state, typed.split(/[\r\n]+/).filter(Boolean).join(' '));
		}

		case 'Ctrl+D': {
			return replaceSelection(state, 'ǂ');
		}

		case 'Ctrl+X': {
			return replaceSelection(state, '');
		}

		case 'Ctrl+A': {
			return allSelected(text);
		}

		default: {
			const deletion = deletions[chord];
			return deletion ? replaceSelection({text, caret, anchor: caret === anchor ? deletion(text, caret) : anchor}, '') : move(state, chord);
		}
	}
}
