// Makes docs/screen.svg from the built program: a macro's dialog over a sample record. Usage: node scripts/screenshot.js
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {TestTerminal} from '../test/helpers/terminal.js';
import {terminalSvg} from './terminal-svg.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cnx-screenshot-'));
const screen = new TestTerminal([], {folder, columns: 108, rows: 32});
try {
	await screen.see('F1 help');
	// One macro adds the 33X fields, and another then asks about the title.
	screen.press('Enter', 'F7', 'Enter', 'Ctrl+Home', 'Down', 'Down', 'Down', 'Down', 'Tab', 'Tab', 'Tab', 'Ctrl+F7');
	await screen.see('Running ChangeCase', 'Esc cancel');
	fs.writeFileSync(new URL('../docs/screen.svg', import.meta.url), terminalSvg(screen.emulator));
} finally {
	screen.kill();
	await screen.exit();
	fs.rmSync(folder, {recursive: true, force: true});
}
