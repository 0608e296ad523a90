// Speaks the Language Server Protocol to the built server, as an editor would.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import path from 'node:path';
import process from 'node:process';
import {pathToFileURL} from 'node:url';
import {createProtocolConnection, StreamMessageReader, StreamMessageWriter} from 'vscode-languageserver/node';
import {cliPath} from './command-line.js';

export class LanguageClient {
	versions = new Map();
	/** For each address, who waits for its next diagnostics. */
	waiting = new Map();

	/** The folder is the workspace, and holds the profile. */
	constructor(folder, flags = []) {
		this.folder = folder;
		this.server = spawn(process.execPath, [cliPath, 'lsp', '--stdio', '--home', path.join(folder, 'home'), ...flags], {stdio: ['pipe', 'pipe', 'inherit']});
		this.connection = createProtocolConnection(new StreamMessageReader(this.server.stdout), new StreamMessageWriter(this.server.stdin));
		this.connection.onNotification('textDocument/publishDiagnostics', ({uri, version, diagnostics}) => {
			if (version === this.versions.get(uri)) {
				this.waiting.get(uri)?.(diagnostics);
			}
		});
		this.connection.listen();
	}

	uriOf(file) {
		return file.startsWith('untitled:') ? file : pathToFileURL(path.join(this.folder, file)).href;
	}

	async initialize(capabilities = {}) {
		const result = await this.connection.sendRequest('initialize', {
			processId: null, rootUri: null, capabilities, workspaceFolders: [{uri: this.uriOf('.'), name: 'macros'}],
		});
		await this.connection.sendNotification('initialized', {});
		return result;
	}

	async nextDiagnostics(file) {
		return new Promise(resolve => {
			this.waiting.set(this.uriOf(file), resolve);
		});
	}

	/** Each of these three gives the diagnostics that follow. */
	async open(file, text) {
		return this.notify('didOpen', file, 1, {languageId: 'oml', text});
	}

	async change(file, range, text) {
		return this.notify('didChange', file, this.versions.get(this.uriOf(file)) + 1, {}, {contentChanges: [{range, text}]});
	}

	async close(file) {
		return this.notify('didClose', file);
	}

	async notify(method, file, version, ...[document, rest]) {
		const uri = this.uriOf(file);
		this.versions.set(uri, version);
		const diagnostics = this.nextDiagnostics(file);
		await this.connection.sendNotification(`textDocument/${method}`, {textDocument: {uri, version, ...document}, ...rest});
		return diagnostics;
	}

	async ask(method, file, rest = {}) {
		return this.connection.sendRequest(`textDocument/${method}`, {textDocument: {uri: this.uriOf(file)}, ...rest});
	}

	/** Gives the server's exit status. */
	async stop() {
		const exit = once(this.server, 'exit');
		await this.connection.sendRequest('shutdown');
		await this.connection.sendNotification('exit');
		const [status] = await exit;
		this.connection.dispose();
		return status;
	}
}

export const at = (line, character) => ({position: {line, character}});

export const rangeOf = (line, start, end) => ({start: {line, character: start}, end: {line, character: end}});
