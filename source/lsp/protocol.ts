// Says in the protocol's terms what the authoring part has found.
import {
	type CompletionItem, CompletionItemKind, type Diagnostic, DiagnosticSeverity, type DocumentSymbol, type MarkupContent, MarkupKind,
	type Position, Range, type SignatureHelp, SymbolKind, TextEdit,
} from 'vscode-languageserver';
import type {
	CallHelp, Caret, Completion, Explanation, MacroDocument, OutlineItem, Problem, Stretch, TextChange,
} from '../authoring/index.js';

/** A position past the end of its line means the end. */
export const toCaret = ({lines}: MacroDocument, {line, character}: Position): Caret => ({line, column: Math.min(character, lines[line]?.length ?? 0)});

export const toRange = ({line, start, end}: Stretch) => Range.create(line, start, line, end);

export const toTextEdit = (change: TextChange) => TextEdit.replace(toRange(change), change.text);

export function toDiagnostic({severity, message, stretch}: Problem): Diagnostic {
	return {
		range: toRange(stretch), severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning, message, source: 'cnx',
	};
}

/** Help may quote a comment from the macro, which must not turn into a link or a picture. */
const escapeMarkdown = (text: string) => text.replaceAll(/[\\`*_[\]<>&~]/g, String.raw`\$&`);

export function toMarkup(explanations: readonly Explanation[], isMarkdown: boolean): MarkupContent {
	const parts = explanations.map(({signature, help}) => isMarkdown ? `\`\`\`oml\n${signature}\n\`\`\`\n${escapeMarkdown(help)}` : `${signature}\n${help}`);
	return {kind: isMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText, value: parts.join('\n\n')};
}

const completionKinds: Record<Completion['kind'], CompletionItemKind> = {
	variable: CompletionItemKind.Variable,
	parameter: CompletionItemKind.Variable,
	constant: CompletionItemKind.Constant,
	procedure: CompletionItemKind.Function,
	label: CompletionItemKind.Reference,
	type: CompletionItemKind.Struct,
	dialog: CompletionItemKind.Struct,
	field: CompletionItemKind.Field,
	command: CompletionItemKind.Method,
	'built-in': CompletionItemKind.Function,
	keyword: CompletionItemKind.Keyword,
};

export function toCompletionItem({text, kind, signature, help}: Completion, order: number, typed: Stretch): CompletionItem {
	return {
		label: text, kind: completionKinds[kind], detail: signature, documentation: help, sortText: String(order).padStart(6, '0'), textEdit: toTextEdit({...typed, text}),
	};
}

/** Where each parameter stands in the signature. They are sought from the end, since one may be spelled like part of the name. */
function parameterOffsets({signature, parameters = []}: Explanation): Array<[number, number]> {
	let start = signature.lastIndexOf(parameters.join(', '));
	return parameters.map(({length}) => {
		const offsets: [number, number] = [start, start + length];
		start += length + ', '.length;
		return offsets;
	});
}

export function toSignatureHelp({forms, form, argument}: CallHelp, takesOffsets: boolean): SignatureHelp {
	const signatures = forms.map(explanation => ({
		label: explanation.signature,
		documentation: explanation.help,
		parameters: (takesOffsets ? parameterOffsets(explanation) : explanation.parameters ?? []).map(label => ({label})),
	}));
	return {signatures, activeSignature: form, activeParameter: argument};
}

const symbolKinds: Record<OutlineItem['kind'], SymbolKind> = {
	variable: SymbolKind.Variable,
	parameter: SymbolKind.Variable,
	constant: SymbolKind.Constant,
	procedure: SymbolKind.Function,
	label: SymbolKind.Key,
	type: SymbolKind.Struct,
	dialog: SymbolKind.Struct,
	field: SymbolKind.Field,
};

export function toSymbol(document: MacroDocument, {name, kind, signature, first, last, stretch, children}: OutlineItem): DocumentSymbol {
	return {
		// VS Code refuses a whole outline in which one name is blank.
		name: name.trim() === '' ? `[${name}]` : name,
		kind: symbolKinds[kind],
		detail: signature,
		range: Range.create(first, 0, last, document.lines[last]?.length ?? 0),
		selectionRange: toRange(stretch),
		children: children.map(child => toSymbol(document, child)),
	};
}
