import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import {isBookFile, rereadSource} from '../../../books/index.js';
import type {Draft} from '../../../client/workbench/drafts/draft.js';
import {Refusal} from '../../../client/state/refusal.js';
import type {Task} from '../../../task/task.js';
import {onFile} from '../../../system/user-error.js';
import {shortMacroName} from '../../status/action-hints.js';
import {saveDraft} from '../saving.js';
import type {Workbench} from '../workbench.js';

const isWindows = process.platform === 'win32';
const takesLine = /(?:^|[\\/])(?:n?vim?|nano|pico|emacs(?:client)?|micro|joe|kak|mg)(?:\.exe)?(?:\s|$)/;

function editorCommand(): string {
	const hasNano = () => (process.env.PATH ?? '').split(path.delimiter).some(folder => fs.existsSync(path.join(folder, 'nano')));
	return [process.env.VISUAL, process.env.EDITOR].find(command => command?.trim()) ?? (isWindows ? 'notepad' : (hasNano() ? 'nano' : 'vi'));
}

/** The variable may hold flags, so a shell reads it. The file's name reaches the shell as a value, never as code. */
function runEditor({workspace}: Workbench, file: string, line: number): void {
	const command = editorCommand();
	const {status, error} = workspace.surroundings.suspend(() => spawnSync(`${command} ${takesLine.test(command) ? `+${line} ` : ''}${isWindows ? '"%CNX_FILE%"' : '"$CNX_FILE"'}`, {
		shell: true, stdio: 'inherit', env: {...process.env, CNX_FILE: path.resolve(file)},
	}));
	if (error ?? status !== 0) {
		throw new Refusal(`The editor (${command}) did not start or did not end well. Set VISUAL or EDITOR to the one that you want.`);
	}
}

/** A macro in a .mbk book is lent to the editor as a file of its own. */
function editCopy(bench: Workbench, {saved, buffer}: Draft): void {
	const folder = onFile('create a folder in', os.tmpdir(), () => fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-')));
	const file = path.join(folder, `${shortMacroName(saved.name).replaceAll(/[^\w-]/g, '_')}.bas`);
	try {
		onFile('write', file, () => {
			fs.writeFileSync(file, buffer.text.replaceAll('\n', os.EOL));
		});
		runEditor(bench, file, buffer.cursor.line + 1);
	} finally {
		// What was written is kept even if the editor then failed.
		buffer.setText(rereadSource({name: file, path: file, text: ''}) ?? buffer.text);
		fs.rmSync(folder, {recursive: true, force: true});
	}
}

export function * editExternally(bench: Workbench, draft: Draft): Task {
	bench.pickUpChanges(draft);
	if ((draft.isEdited || draft.isReadOnly || !draft.saved.path) && !(yield * saveDraft(bench, draft))) {
		return;
	}

	const {buffer, saved: {path: file = '', text}} = draft;
	if (isBookFile(file)) {
		editCopy(bench, draft);
	} else {
		runEditor(bench, file, buffer.cursor.line + 1);
		bench.pickUpChanges(draft);
	}

	if (draft.isEdited) {
		yield * saveDraft(bench, draft);
	} else if (buffer.text === text) {
		bench.client.notify('Nothing changed. An editor with a window of its own must wait, as "code --wait" does.');
	}
}
