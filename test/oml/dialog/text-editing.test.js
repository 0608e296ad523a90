import test from 'ava';
import {editText} from '../../../source/oml/dialog/text-editing.js';
import {testTable} from '../../helpers/tables.js';

/** A box after some keys, from `one two th‸ree four`. `‸` is the caret, and `¦` the other end of the selection. */
function boxAfter(chords) {
	let state = {text: 'one two three four', caret: 10, anchor: 10};
	for (const chord of chords.split(' ')) {
		state = editText(state, chord.length === 1 ? {chord: 'Text', text: chord} : {chord});
	}

	return [...state.text, ''].map((letter, index) => (index === state.caret ? '‸' : (index === state.anchor ? '¦' : '')) + letter).join('');
}

testTable(test, 'the keys of a text box', boxAfter, `
	Ctrl+U → ‸ree four
	Ctrl+W → one two ‸ree four
	Ctrl+Backspace Ctrl+Backspace → one ‸ree four
	Ctrl+Delete → one two th‸four
	Backspace Delete → one two t‸ee four
	Ctrl+Left → one two ‸three four
	Ctrl+Right → one two three ‸four
	Ctrl+Home Left Right → o‸ne two three four
	Ctrl+End Right → one two three four‸
	Ctrl+A → ¦one two three four‸
	Shift+End Ctrl+X → one two th‸
	Shift+Home x → x‸ree four
	Ctrl+Shift+Left Right → one two th‸ree four
	Ctrl+Shift+Right Left → one two th‸ree four
	Shift+Right Ctrl+U → one two th‸ee four
	Ctrl+D → one two thǂ‸ree four
`);
