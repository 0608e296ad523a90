// Replaying and testing the open macro.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import path from 'node:path';
import process from 'node:process';
import {
	commands, type Disposable, type OutputChannel, ProgressLocation, Uri, window, workspace,
} from 'vscode';
import {folderFlags, replayArguments, testArguments} from '../command-lines.js';
import {macroFolders, openFolders} from './folders.js';

/** The path of the macro in the editor, once it and the macros that it may include are saved. */
async function savedMacro(): Promise<string | undefined> {
	const document = window.activeTextEditor?.document;
	if (document?.languageId !== 'oml' || document.isUntitled) {
		void window.showInformationMessage('Open a macro first, and save it to a file.');
		return undefined;
	}

	const edited = workspace.textDocuments.filter(({languageId, isDirty, isUntitled}) => languageId === 'oml' && isDirty && !isUntitled);
	const saved = await Promise.all(edited.map(async other => other.save()));
	return saved.includes(false) ? undefined : document.uri.fsPath;
}

/** The bundled cnx runs on VS Code's own Node. */
async function runCnx(cli: string, argv: string[], folder: string, output: OutputChannel): Promise<void> {
	output.clear();
	output.show(true);
	output.appendLine(`cnx ${argv.join(' ')}`);
	await window.withProgress({location: ProgressLocation.Notification, title: `cnx ${argv[0]}`, cancellable: true}, async (_progress, token) => {
		const child = spawn(process.execPath, [cli, ...argv, ...folderFlags([...macroFolders(), ...openFolders()])], {
			cwd: folder, env: {...process.env, ELECTRON_RUN_AS_NODE: '1', FORCE_COLOR: '0'}, stdio: ['ignore', 'pipe', 'pipe'],
		});
		token.onCancellationRequested(() => child.kill());
		for (const stream of [child.stdout, child.stderr]) {
			stream.setEncoding('utf8').on('data', (text: string) => {
				output.append(text);
			});
		}

		await once(child, 'close');
		output.appendLine(token.isCancellationRequested ? 'Stopped.' : (child.exitCode === 0 ? 'Done.' : 'Failed.'));
	});
}

export function registerCommands(cli: string): Disposable[] {
	const output = window.createOutputChannel('OML');
	let lastRecords: Uri | undefined;

	async function replay(): Promise<void> {
		const macro = await savedMacro();
		if (macro === undefined) {
			return;
		}

		const folder = path.dirname(macro);
		const [records] = await window.showOpenDialog({title: 'Choose a file of MARC records', openLabel: 'Replay', defaultUri: lastRecords ?? Uri.file(folder)}) ?? [];
		if (records) {
			lastRecords = records;
			await runCnx(cli, replayArguments(macro, records.fsPath, workspace.getConfiguration('oml').get<string[]>('replayFlags', [])), folder, output);
		}
	}

	async function test(): Promise<void> {
		const macro = await savedMacro();
		if (macro !== undefined) {
			await runCnx(cli, testArguments(macro), path.dirname(macro), output);
		}
	}

	return [output, commands.registerCommand('oml.replay', replay), commands.registerCommand('oml.test', test)];
}
