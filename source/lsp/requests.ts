// What the editor may ask about an open macro.
import {
	type ClientCapabilities, CodeActionKind, type Connection, FoldingRangeKind, type Location, LSPErrorCodes, MarkupKind, ResponseError,
	type ServerCapabilities, type TextDocumentIdentifier, type TextDocumentPositionParams,
} from 'vscode-languageserver';
import {
	type Caret, completionsAt, definitionAt, foldsOf, hoverAt, type MacroDocument, type Occurrence, outlineOf, problemsOf, referencesAt,
	renamableAt, renameAt, signatureHelpAt,
} from '../authoring/index.js';
import {UserError} from '../system/user-error.js';
import type {OpenMacros} from './open-macros.js';
import {
	toCaret, toCompletionItem, toDiagnostic, toMarkup, toRange, toSignatureHelp, toSymbol, toTextEdit,
} from './protocol.js';

export const requestCapabilities: ServerCapabilities = {
	completionProvider: {triggerCharacters: ['.', '"']},
	hoverProvider: true,
	signatureHelpProvider: {triggerCharacters: ['(', ',', ' ']},
	definitionProvider: true,
	referencesProvider: true,
	renameProvider: {prepareProvider: true},
	codeActionProvider: {codeActionKinds: [CodeActionKind.QuickFix]},
	documentSymbolProvider: true,
	foldingRangeProvider: true,
};

type AboutText = {textDocument: TextDocumentIdentifier};

export function answerRequests(connection: Connection, macros: OpenMacros, {textDocument: abilities}: ClientCapabilities): void {
	/** A macro that is not open gets no answer. A refusal reaches the user as the editor's own message. */
	const about = <Request extends AboutText, Answer>(answer: (document: MacroDocument, request: Request) => Answer) => (request: Request) => {
		const document = macros.get(request.textDocument.uri);
		try {
			return (document && answer(document, request)) ?? null;
		} catch (error) {
			throw error instanceof UserError ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
		}
	};

	const atCaret = <Request extends TextDocumentPositionParams, Answer>(answer: (document: MacroDocument, caret: Caret, request: Request) => Answer) =>
		about((document, request: Request) => answer(document, toCaret(document, request.position), request));

	const locate = (occurrence: Occurrence, document: MacroDocument, {textDocument}: AboutText): Location => ({
		uri: occurrence.source === document.source ? textDocument.uri : macros.uriOf(occurrence.source), range: toRange(occurrence),
	});

	connection.onCompletion(atCaret((document, caret) => {
		const {typed, choices} = completionsAt(document, caret);
		return choices.map((choice, order) => toCompletionItem(choice, order, typed));
	}));

	connection.onHover(atCaret((document, caret) => {
		const hover = hoverAt(document, caret);
		const isMarkdown = abilities?.hover?.contentFormat?.includes(MarkupKind.Markdown) ?? false;
		return hover && {contents: toMarkup(hover.explanations, isMarkdown), range: toRange(hover.stretch)};
	}));

	connection.onSignatureHelp(atCaret((document, caret) => {
		const help = signatureHelpAt(document, caret);
		return help && toSignatureHelp(help, abilities?.signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport ?? false);
	}));

	connection.onDefinition(atCaret((document, caret, request) => {
		const definition = definitionAt(document, caret);
		return definition && locate(definition, document, request);
	}));

	connection.onReferences(atCaret((document, caret, request) =>
		referencesAt(document, caret, request.context.includeDeclaration).map(occurrence => locate(occurrence, document, request))));

	connection.onPrepareRename(atCaret((document, caret) => toRange(renamableAt(document, caret))));

	connection.onRenameRequest(atCaret((document, caret, {textDocument, newName}) => ({
		changes: {[textDocument.uri]: renameAt(document, caret, newName).map(change => toTextEdit(change))},
	})));

	connection.onCodeAction(about((document, {textDocument, range}) => problemsOf(document).flatMap(problem => {
		const {fix} = problem;
		if (!fix || fix.line < range.start.line || fix.line > range.end.line) {
			return [];
		}

		return {
			title: `Change to ${fix.text}`, kind: CodeActionKind.QuickFix, isPreferred: true, diagnostics: [toDiagnostic(problem)], edit: {changes: {[textDocument.uri]: [toTextEdit(fix)]}},
		};
	})));

	connection.onDocumentSymbol(about(document => outlineOf(document).map(item => toSymbol(document, item))));

	connection.onFoldingRanges(about(document => foldsOf(document).map(({first, last, isComment}) => ({
		startLine: first, endLine: last, kind: isComment ? FoldingRangeKind.Comment : undefined,
	}))));
}
