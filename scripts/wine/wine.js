// A Windows of its own in a scratch folder, with the download unpacked in it.
import {spawn, spawnSync} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import AdmZip from 'adm-zip';
import {TestTerminal} from '../../test/helpers/terminal.js';

/** Debian keeps both off the PATH. */
const [wine, wineServer] = [['wine64', 'wine'], ['wineserver', 'wineserver']]
	.map(([debian, usual]) => fs.existsSync(`/usr/lib/wine/${debian}`) ? `/usr/lib/wine/${debian}` : usual);

export const windowsPath = file => `Z:${file.replaceAll('/', '\\')}`;

export class WineMachine {
	constructor(scratch, zip) {
		const downloads = path.join(scratch, 'Mes téléchargements (1)');
		new AdmZip(zip).extractAllTo(downloads);
		this.scratch = scratch;
		this.program = path.join(downloads, path.basename(zip, '.zip'));
		this.work = path.join(scratch, 'My work');
		this.env = {
			WINEPREFIX: path.join(scratch, 'prefix'),
			WINEPATH: [this.program, path.join(this.program, 'runtime')].map(folder => windowsPath(folder)).join(';'),
			WINEDEBUG: '-all',
			// Without these, Wine would offer to download .NET and a browser, and add to the desktop's menus.
			WINEDLLOVERRIDES: 'mscoree,mshtml=;winedbg.exe,winemenubuilder.exe=d',
			LC_ALL: 'C.UTF-8',
			CNX_OFFLINE: '1',
			CNX_HOME: '',
		};
		fs.mkdirSync(this.work);
		fs.mkdirSync(this.env.WINEPREFIX);
	}

	start() {
		// The server would otherwise stop, and start Windows again, between two commands.
		for (const [program, ...argv] of [[wineServer, '--persistent'], [wine, 'winecfg', '-v', 'win10']]) {
			if (spawnSync(program, argv, {env: {...process.env, ...this.env}, stdio: 'ignore'}).status !== 0) {
				throw new Error('Wine did not start. On Debian: apt-get install --no-install-recommends wine wine64');
			}
		}
	}

	stop() {
		for (const flag of ['--kill', '--wait']) {
			spawnSync(wineServer, [flag], {env: {...process.env, ...this.env}});
		}
	}

	/** The host's path of a folder that Windows names in a variable. */
	async folderOf(variable) {
		const {output} = await this.type(`echo %${variable}%`);
		return path.join(this.env.WINEPREFIX, 'drive_c', ...output.trim().split('\\').slice(1));
	}

	/** Runs a line in the Command Prompt. Its output goes through a file, since Node under Wine cannot write to a Unix pipe. */
	async type(line) {
		const log = path.join(this.scratch, 'output.txt');
		const descriptor = fs.openSync(log, 'w');
		const child = spawn(wine, ['cmd', '/c', this.batchFile(line)], {
			cwd: this.work, env: {...process.env, ...this.env}, stdio: ['ignore', descriptor, descriptor], timeout: 1_200_000,
		});
		const [status] = await once(child, 'exit');
		fs.closeSync(descriptor);
		return {status, output: fs.readFileSync(log, 'utf8')};
	}

	/** Runs a line in a console. */
	openScreen(line) {
		const preload = windowsPath(fileURLToPath(new URL('console-output.cjs', import.meta.url)));
		return new TestTerminal([], {
			folder: this.work,
			columns: 100,
			rows: 30,
			env: {...this.env, NODE_OPTIONS: `--require ${JSON.stringify(preload)}`},
			shell: `set -o pipefail; ${wine} cmd /c '${this.batchFile(line)}' | cat; exit`,
		});
	}

	/** A file keeps the line's quotes as they are. */
	batchFile(line) {
		const file = path.join(this.scratch, 'line.cmd');
		fs.writeFileSync(file, `@echo off\r\n${line}\r\n`);
		return windowsPath(file);
	}
}
