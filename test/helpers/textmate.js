// Reads the extension's grammar with the libraries that VS Code uses.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import {grammar} from '../../editors/vscode/scripts/grammar.js';
import {highlightLine} from '../../source/oml/index.js';

/** The scopes that each of the screen's kinds may have. */
const scopesByKind = {
	keyword: ['keyword.control'],
	builtin: ['support.function'],
	name: ['variable.other'],
	member: ['support.function.client', 'variable.other.property'],
	label: ['entity.name.label'],
	number: ['constant.numeric'],
	string: ['string.quoted.double'],
	comment: ['comment.line'],
	directive: ['keyword.control.directive'],
};

export async function loadGrammar() {
	await oniguruma.loadWASM(fs.readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
	const registry = new textmate.Registry({onigLib: Promise.resolve(oniguruma), loadGrammar: async () => grammar()});
	const loaded = await registry.loadGrammar('source.oml');

	/** Where the grammar and the screen's editor disagree about a line. */
	function differences(line) {
		const {tokens} = loaded.tokenizeLine(line, textmate.INITIAL);
		return highlightLine(line).filter(({kind}) => kind in scopesByKind).flatMap(({start, end, kind}) => {
			const token = tokens.find(({startIndex, endIndex}) => startIndex <= start && endIndex >= end);
			const scope = token?.scopes.at(-1).replace(/\.oml$/, '');
			return scopesByKind[kind].includes(scope) ? [] : [`${line.slice(start, end)} is a ${kind}, not ${scope}, in: ${line}`];
		});
	}

	return {differences};
}
