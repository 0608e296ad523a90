// The macros that are open in the editor, and how those that they include are found.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath, pathToFileURL} from 'node:url';
import {TextDocuments} from 'vscode-languageserver';
import {TextDocument} from 'vscode-languageserver-textdocument';
import {MacroDocument} from '../authoring/index.js';
import {isBookFile, type MacroLibrary} from '../books/index.js';
import {isSameFile} from '../system/same-file.js';
import type {MacroSource} from '../task/macro-source.js';

/** Undefined for a text that is not in a file, such as one that was never saved. */
export function pathOf(uri: string): string | undefined {
	try {
		return fileURLToPath(uri);
	} catch {
		return undefined;
	}
}

const safeName = (name: string) => name.replaceAll(/[^\p{L}\p{N} !-]/gu, '_');

export class OpenMacros {
	readonly texts = new TextDocuments(TextDocument);
	private readonly checked = new Map<string, MacroDocument>();
	/** Those that ask for another macro, whether it was found or not. */
	private readonly includers = new Set<string>();
	private readonly copies = new Map<string, string>();
	private copiesFolder: string | undefined;

	constructor(public library: MacroLibrary) {}

	/** Checks the text only if it has changed. */
	get(uri: string): MacroDocument | undefined {
		const text = this.texts.get(uri);
		if (text && !this.checked.has(uri)) {
			const file = pathOf(uri);
			this.includers.delete(uri);
			this.checked.set(uri, new MacroDocument({name: file ?? uri, path: file, text: text.getText()}, (reference, from) => {
				this.includers.add(uri);
				return this.asEdited(this.library.find(reference, from));
			}));
		}

		return this.checked.get(uri);
	}

	/** Forgets what was known of a macro, and of those that may include it. Gives their addresses. */
	invalidate(uri: string): string[] {
		const stale = [...new Set([uri, ...this.includers])];
		for (const other of stale) {
			this.checked.delete(other);
			this.includers.delete(other);
		}

		return stale;
	}

	/** Where the editor can open an included macro. */
	uriOf(source: MacroSource): string {
		const file = source.path === undefined || isBookFile(source.path) ? this.copyOf(source) : source.path;
		return this.textIn(file)?.uri ?? pathToFileURL(file).href;
	}

	private textIn(file: string | undefined): TextDocument | undefined {
		return this.texts.all().find(({uri}) => {
			const open = pathOf(uri);
			return open !== undefined && file !== undefined && isSameFile(open, file);
		});
	}

	/** What is typed in an open macro counts before it is saved. */
	private asEdited(source: MacroSource): MacroSource {
		const text = this.textIn(source.path);
		return text ? {...source, text: text.getText()} : source;
	}

	/** No editor can read a .mbk book, so a macro in one is shown as a read-only file that lasts as long as the server. */
	private copyOf({name, text}: MacroSource): string {
		const key = JSON.stringify([name, text]);
		let file = this.copies.get(key);
		if (file === undefined) {
			file = path.join(fs.mkdtempSync(path.join(this.folderForCopies(), 'copy-')), `${safeName(name)}.oml`);
			fs.writeFileSync(file, text, {mode: 0o444});
			this.copies.set(key, file);
		}

		return file;
	}

	private folderForCopies(): string {
		if (this.copiesFolder === undefined) {
			const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-lsp-'));
			process.once('exit', () => {
				fs.rmSync(folder, {recursive: true, force: true});
			});
			this.copiesFolder = folder;
		}

		return this.copiesFolder;
	}
}
