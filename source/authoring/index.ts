// What an editor needs to know about a macro. Nothing here knows which editor asks.
export {type Completion, completionsAt} from './completion.js';
export {explainCommand, type Explanation} from './explain.js';
export {hoverAt} from './hover.js';
export {
	type Caret, MacroDocument, type Occurrence, type Stretch,
} from './macro-document.js';
export {definitionAt, referencesAt} from './navigation.js';
export {foldsOf, type OutlineItem, outlineOf} from './outline.js';
export {type Problem, problemsOf} from './problems.js';
export {renamableAt, renameAt, type TextChange} from './rename.js';
export {type CallHelp, signatureHelpAt} from './signature-help.js';
