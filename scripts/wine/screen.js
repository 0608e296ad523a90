// What is tried on the screen. Wine turns a terminal's codes into a console's key events, as a keyboard would.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {windowsPath} from './wine.js';

async function onScreen(machine, line, story) {
	const screen = machine.openScreen(line);
	try {
		await story(screen);
	} finally {
		screen.kill();
	}
}

export const screenChecks = {
	async 'the first story: open a sample, edit it, and run a macro by its key'(machine) {
		await onScreen(machine, 'cnx', async screen => {
			await screen.see('O pioneers!', 'Enter open');
			screen.press('Down', 'Down', 'Enter');
			await screen.see('245 1 0 My A');
			screen.press('Ctrl+End', 'Enter');
			for (const character of '500  Mine.') {
				const before = screen.text;
				screen.type(character);
				await screen.until(() => screen.text !== before, 'the typed character');
			}

			screen.type(' Pasted\rtext.');
			await screen.see('Mine. Pasted text.');
			screen.press('Shift+F2');
			await screen.see('Search LC Authority File');
			// Wine's console passes on neither Esc nor Ctrl+C, so go back to the Cancel button.
			screen.press('Ctrl+Up', 'Enter');
			await screen.seeNo('Search LC Authority File');
			screen.press('F7');
			await screen.see('Running Add33x', '(•)');
			screen.press('Enter');
			await screen.see(/336 {5}text ǂb txt/, /500 {5}Mine\./);
			screen.press('Shift+F5');
			await screen.see('No validation errors');
			screen.press('Ctrl+Q');
			await screen.see('Save your edits');
			screen.type('n');
			assert.equal(await screen.exit(), 0);
		});
	},

	async 'a dropped file opens, and Connexion\'s books are offered'(machine) {
		const real = path.join(await machine.folderOf('APPDATA'), 'OCLC', 'Connex', 'Macros');
		fs.cpSync(path.join(machine.work, 'Mine.mbk'), path.join(real, 'Ours.mbk'));
		await onScreen(machine, `cnx "${windowsPath(path.join(machine.work, 'both.mrc'))}"`, async screen => {
			await screen.see('1 macro book on this computer: Ours');
			screen.press('Enter');
			await screen.see('Added the book Ours', 'Tides');
			screen.press('Ctrl+Q');
			assert.equal(await screen.exit(), 0);
		});
		assert.deepEqual(fs.readdirSync(real), ['Ours.mbk']);
	},

	async 'the error of a dropped file stays on view'(machine) {
		await onScreen(machine, String.raw`cnx C:\absent.mrc`, async screen => {
			await screen.see('no such file', 'Press any key');
			screen.press('Enter');
			assert.equal(await screen.exit(), 2);
		});
	},
};
