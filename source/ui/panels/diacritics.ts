import {macroCharacters} from '../../client/state/characters.js';
import {typeText} from '../../client/actions/keys/press-key.js';
import type {Workspace} from '../workspace.js';
import {Picker} from './picker.js';

const raised = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', 'opening parenthesis', 'closing parenthesis', 'plus', 'minus'];

/** The first code of a run in Connexion's character table, and the names from there on. The most used come first. */
const names: Array<[first: number, names: string[]]> = [
	[224, ['Hook above', 'Grave', 'Acute', 'Circumflex', 'Tilde', 'Macron', 'Breve', 'Dot above', 'Umlaut (diaeresis)', 'Hacek (caron)', 'Ring above']],
	[235, ['Ligature, left half', 'Ligature, right half', 'Comma above right', 'Double acute', 'Candrabindu', 'Cedilla', 'Ogonek (right hook)', 'Dot below']],
	[243, ['Two dots below', 'Ring below', 'Double underscore', 'Underscore', 'Comma below (left hook)', 'Half ring below (right cedilla)', 'Breve below']],
	[250, ['Double tilde, left half', 'Double tilde, right half', 'Fill character']],
	[254, ['Comma above']],
	[200, ['Inverted question mark', 'Inverted exclamation mark', 'Copyright sign', 'Phonogram sign', 'Music sharp']],
	[158, ['Degree sign', 'Eszett (sharp s)', 'Euro sign', 'Capital Polish L', 'Capital O with stroke', 'Capital crossed D', 'Capital thorn', 'Capital AE', 'Capital OE']],
	[167, ['Soft sign (miagkii znak)', 'Middle dot', 'Music flat', 'Registered sign', 'Plus or minus', 'Capital O with horn', 'Capital U with horn', 'Alif']],
	[176, ['Ayn', 'Small Polish l', 'Small o with stroke', 'Small crossed d', 'Small thorn', 'Small ae', 'Small oe', 'Hard sign (tverdyi znak)', 'Dotless i', 'Pound sign', 'Eth']],
	[188, ['Small o with horn', 'Small u with horn', 'Script l']],
	[223, ['Delimiter']],
	[128, raised.map(name => `Superscript ${name}`)],
	[144, raised.map(name => `Subscript ${name}`)],
];

export function diacriticsPicker(workspace: Workspace): Picker {
	return new Picker(workspace, {
		title: 'Diacritics and special characters',
		verb: 'type it',
		choices: names.flatMap(([first, labels]) => labels.map((label, index) => {
			const character = macroCharacters.get(first + index) ?? '';
			const codePoint = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
			return {
				sign: character,
				label,
				detail: `Chr(${first + index})`,
				help: `U+${codePoint}.${/\p{M}/u.test(character) ? ' It goes on the letter before the cursor.' : ''}`,
				pick() {
					workspace.run(typeText(workspace.client, character));
				},
			};
		})),
	});
}
