// The language server: it follows the editor's texts, and reports their problems.
import fs from 'node:fs';
import {
	type Connection, type InitializeParams, TextDocumentSyncKind,
} from 'vscode-languageserver';
import {problemsOf} from '../authoring/index.js';
import type {MacroLibrary} from '../books/index.js';
import {reasonOf} from '../system/user-error.js';
import {OpenMacros, pathOf} from './open-macros.js';
import {toDiagnostic} from './protocol.js';
import {answerRequests, requestCapabilities} from './requests.js';

/** Edits that come in a burst are checked once. */
const pauseMilliseconds = 30;

function foldersOf({workspaceFolders}: InitializeParams): string[] {
	return (workspaceFolders ?? []).flatMap(({uri}) => pathOf(uri) ?? []).filter(folder => fs.statSync(folder, {throwIfNoEntry: false})?.isDirectory());
}

function reportProblems(connection: Connection, macros: OpenMacros): void {
	const waiting = new Set<string>();
	let timer: NodeJS.Timeout | undefined;

	function report(uri: string): void {
		try {
			// A macro that has been closed has no problems left to show.
			const document = macros.get(uri);
			const diagnostics = document ? problemsOf(document).map(problem => toDiagnostic(problem)) : [];
			void connection.sendDiagnostics({uri, version: macros.texts.get(uri)?.version, diagnostics});
		} catch (error) {
			connection.console.error(`Cannot check ${uri}: ${reasonOf(error)}`);
		}
	}

	function noteChange({document}: {document: {uri: string}}): void {
		for (const uri of macros.invalidate(document.uri)) {
			waiting.add(uri);
		}

		clearTimeout(timer);
		timer = setTimeout(() => {
			for (const uri of waiting) {
				report(uri);
			}

			waiting.clear();
		}, pauseMilliseconds);
	}

	macros.texts.onDidChangeContent(noteChange);
	macros.texts.onDidSave(noteChange);
	macros.texts.onDidClose(noteChange);
}

/** `libraryWith` gives the books for `$Include`, with those in some more folders: the ones that the editor has open. */
export function serve(connection: Connection, libraryWith: (folders: string[]) => MacroLibrary): void {
	const macros = new OpenMacros(libraryWith([]));
	connection.onInitialize(request => {
		macros.library = libraryWith(foldersOf(request));
		answerRequests(connection, macros, request.capabilities);
		return {
			serverInfo: {name: 'cnx'},
			capabilities: {textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental, save: true}, ...requestCapabilities},
		};
	});
	reportProblems(connection, macros);
	macros.texts.listen(connection);
	connection.listen();
}
