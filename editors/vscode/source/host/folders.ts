import fs from 'node:fs';
import path from 'node:path';
import {window, workspace} from 'vscode';

export const openFolders = () => (workspace.workspaceFolders ?? []).map(({uri}) => uri.fsPath);

/** The folders in the settings. One that is missing would keep cnx from starting, so it is left out with a warning. */
export function macroFolders(): string[] {
	const folders = workspace.getConfiguration('oml').get<string[]>('macroFolders', []).map(folder => path.resolve(openFolders()[0] ?? '', folder));
	const missing = folders.filter(folder => !fs.existsSync(folder));
	if (missing.length > 0) {
		void window.showWarningMessage(`The setting oml.macroFolders names a folder that does not exist: ${missing.join(', ')}`);
	}

	return folders.filter(folder => !missing.includes(folder));
}
