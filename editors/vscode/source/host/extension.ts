// What VS Code loads. Only this folder needs the extension's own packages.
import {
	type ExtensionContext, languages, type TextDocument, workspace,
} from 'vscode';
import {LanguageClient, TransportKind} from 'vscode-languageclient/node';
import {folderFlags} from '../command-lines.js';
import {isMacro} from '../recognize.js';
import {registerCommands} from './commands.js';
import {macroFolders} from './folders.js';

let client: LanguageClient | undefined;

/** The server starts with the first macro, so that other work never pays for it. */
async function startServer(cli: string): Promise<void> {
	if (!client && workspace.textDocuments.some(({languageId}) => languageId === 'oml')) {
		const server = {module: cli, args: ['lsp', ...folderFlags(macroFolders())], transport: TransportKind.stdio};
		client = new LanguageClient('oml', 'OML language server', server, {documentSelector: [{language: 'oml'}]});
		await client.start();
	}
}

export async function deactivate(): Promise<void> {
	const running = client;
	client = undefined;
	await running?.dispose();
}

export function activate(context: ExtensionContext): void {
	const cli = context.asAbsolutePath('out/cnx/dist/cli.js');
	/** A change of language opens the document anew. If the user changes it back, that must hold. */
	const taken = new Set<string>();

	async function consider(document: TextDocument): Promise<void> {
		const address = document.uri.toString();
		const mayTake = document.languageId !== 'oml' && !taken.has(address) && workspace.getConfiguration('oml').get('recognizeMacros', true);
		if (mayTake && isMacro(document.fileName, () => document.getText())) {
			taken.add(address);
			await languages.setTextDocumentLanguage(document, 'oml');
		}

		await startServer(cli);
	}

	/** A document that is really closed is considered afresh the next time. */
	function forget({uri}: TextDocument): void {
		setTimeout(() => {
			if (!workspace.textDocuments.some(open => open.uri.toString() === uri.toString())) {
				taken.delete(uri.toString());
			}
		});
	}

	async function restartServer(): Promise<void> {
		await deactivate();
		await startServer(cli);
	}

	context.subscriptions.push(
		...registerCommands(cli),
		workspace.onDidOpenTextDocument(consider),
		workspace.onDidSaveTextDocument(consider),
		workspace.onDidCloseTextDocument(forget),
		workspace.onDidChangeWorkspaceFolders(restartServer),
		workspace.onDidChangeConfiguration(async change => change.affectsConfiguration('oml.macroFolders') && restartServer()),
	);
	for (const document of workspace.textDocuments) {
		void consider(document);
	}
}
