import {Buffer} from 'node:buffer';
import type {NativeArgument} from '../../oml/host.js';
import type {Task} from '../../task/task.js';
import {
	computerName, expandVariables, userName, variable, windowsFolders,
} from '../environment.js';
import type {Machine} from '../machine.js';
import {integerOf, longBytes, type Entries} from './entries.js';
import type {Heap} from './heap.js';

const clientWindow = 0x1_01_00;
const desktopWindow = 0x1_00_10;
const screenSize = [1920, 1080];

/** Any result above 32 tells that a program started. */
const started = 42;

/** The time, the user, windows and programs. A program is reported and never started. */
export function systemCalls(heap: Heap, machine: Machine): Record<'kernel32' | 'user32' | 'advapi32' | 'shell32' | 'winmm', Entries> {
	/** Gives the length of the text, or the room that it needs if it does not fit. */
	function fill(buffer: NativeArgument, room: NativeArgument, text: string): number {
		return text.length < integerOf(room) ? heap.writeText(buffer, text) : text.length + 1;
	}

	/** For the calls whose size is a variable that they change. */
	function fillName(buffer: NativeArgument, room: NativeArgument, name: string, length: number): number {
		const fits = fill(buffer, room, name) === name.length;
		if (typeof room !== 'number') {
			heap.write(room, longBytes(fits ? length : name.length + 1));
		}

		return Number(fits);
	}

	function report(kind: string, text: string, result: number): number {
		machine.report(kind, text);
		return result;
	}

	const milliseconds = () => machine.clock.now() % 0x40_00_00_00;
	const beep = () => report('beep', '', 1);

	return {
		kernel32: {
			Beep: beep,
			ExpandEnvironmentStringsA(text = 0, buffer = 0, room = 0) {
				const expanded = expandVariables(heap.text(text));
				fill(buffer, room, expanded);
				return expanded.length + 1;
			},
			GetACP: () => 1252,
			GetComputerNameA: (buffer = 0, room = 0) => fillName(buffer, room, computerName, computerName.length),
			GetCurrentDirectoryA: (room = 0, buffer = 0) => fill(buffer, room, machine.files.currentFolder()),
			GetEnvironmentVariableA: (name = 0, buffer = 0, room = 0) => fill(buffer, room, variable(heap.text(name)) ?? ''),
			GetLocalTime(record = 0) {
				const now = new Date(machine.clock.now());
				const words = [now.getFullYear(), now.getMonth() + 1, now.getDay(), now.getDate(), now.getHours(), now.getMinutes(), now.getSeconds(), now.getMilliseconds()];
				heap.write(record, Buffer.from(String.fromCharCode(...words), 'utf16le'));
				return 0;
			},
			GetSystemDirectoryA: (buffer = 0, room = 0) => fill(buffer, room, windowsFolders.system),
			GetTempPathA: (room = 0, buffer = 0) => fill(buffer, room, `${windowsFolders.temporary}\\`),
			GetTickCount: milliseconds,
			GetWindowsDirectoryA: (buffer = 0, room = 0) => fill(buffer, room, windowsFolders.windows),
			* Sleep(time = 0): Task<number> {
				yield {kind: 'sleep', milliseconds: Math.max(0, integerOf(time))};
				return 0;
			},
			WinExec: (command = 0) => report('shell', heap.text(command), started),
		},
		user32: {
			FindWindowA: (_className, title = 0) => /connexion/i.test(heap.text(title)) ? clientWindow : 0,
			GetActiveWindow: () => clientWindow,
			GetAsyncKeyState: () => 0,
			GetDesktopWindow: () => desktopWindow,
			GetFocus: () => clientWindow,
			GetForegroundWindow: () => clientWindow,
			GetKeyState: () => 0,
			GetSystemMetrics: (index = 0) => screenSize[integerOf(index)] ?? 0,
			GetWindowTextA: (window = 0, buffer = 0, room = 0) => heap.writeText(buffer, window === clientWindow ? 'OCLC Connexion' : '', integerOf(room)),
			MessageBeep: beep,
			SetForegroundWindow: (window = 0) => Number(window === clientWindow),
		},
		advapi32: {
			GetUserNameA: (buffer = 0, room = 0) => fillName(buffer, room, userName, userName.length + 1),
		},
		shell32: {
			ShellExecuteA: (_window, _verb, file = 0, parameters = 0) => report('shell', `${heap.text(file)} ${heap.text(parameters)}`.trim(), started),
		},
		winmm: {
			timeGetTime: milliseconds,
		},
	};
}
