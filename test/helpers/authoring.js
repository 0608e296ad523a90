import {MacroDocument} from '../../source/authoring/index.js';

/** The macro in a text, and the place of the ‸ in it. `includes` holds other macros' texts by reference. */
export function marked(text, includes = {}) {
	const before = text.split('‸')[0].split('\n');
	const include = reference => includes[reference] && {name: reference, text: includes[reference]};
	return [new MacroDocument({name: 'Test', text: text.replace('‸', '')}, include), {line: before.length - 1, column: before.at(-1).length}];
}

/** A macro's text after some changes, each within a line. */
export function changed({lines}, changes) {
	const result = [...lines];
	for (const {line, start, end, text} of changes.toReversed()) {
		result[line] = result[line].slice(0, start) + text + result[line].slice(end);
	}

	return result.join('\n');
}
