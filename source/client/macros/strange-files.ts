// A test file, or a link in a book, can name any file as a macro. Its errors must not quote that file, as in a CI log.
import fs from 'node:fs';
import {hasMacroExtension, isBookFile} from '../../books/macro-files.js';
import type {Diagnostic, MacroSource} from '../../oml/index.js';
import {attempt, onFile} from '../../system/user-error.js';

/** Lines that other languages and settings files do not have. */
const signOfMacro = /^[ \t]*(?:'[ \t]*(?:macroname[ \t]*:|\$include)|sub[ \t]+main\b|end[ \t]+(?:sub|function)[ \t]*$|declare[ \t]+(?:sub|function)[ \t])/im;

function isMacro({path, text}: MacroSource): boolean {
	if (path === undefined || signOfMacro.test(text)) {
		return true;
	}

	const realPath = attempt(() => onFile('read', path, () => fs.realpathSync(path))) ?? '';
	return hasMacroExtension(realPath) || isBookFile(realPath);
}

/** For each file that is no macro, one error in place of all that would quote it. */
export function withoutStrangeText(diagnostics: readonly Diagnostic[]): Diagnostic[] {
	const sources = new Set(diagnostics.map(({source}) => source));
	const strange = [...sources].filter(source => !isMacro(source));
	const refusals = strange.flatMap(source => {
		const first = diagnostics.find(diagnostic => diagnostic.source === source && diagnostic.severity === 'error');
		const message = 'This file does not look like a macro, so its text is not shown. If it is one, give it a name that ends in .bas';
		return first ? [{...first, source: {...source, text: ''}, message}] : [];
	});
	return [...refusals, ...diagnostics.filter(({source}) => !strange.includes(source))];
}
