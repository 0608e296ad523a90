// Terminals disagree about the function keys: `Esc [25~` is Shift+F5 in one and Shift+F3 in another.
import {isKeptByWindowsTerminal} from '../../client/profile/chords.js';

/** `windows` is what Node makes of the console's keys where it does not ask Windows for xterm's. */
const families = ['xterm', 'apple', 'windows', 'rxvt', 'linux'] as const;

export type Dialect = {
	readonly family: typeof families[number];
	/** Option+Left and Option+Right come as Alt+B and Alt+F do. */
	readonly hasOptionArrows: boolean;
	/** A Windows console keeps some keys for itself, and may send a paste with nothing to mark it. */
	readonly isWindows: boolean;
};

export const xtermDialect: Dialect = {family: 'xterm', hasOptionArrows: false, isWindows: false};

type Surroundings = {readonly env: Record<string, string | undefined>; readonly platform: string; readonly version: string};

/** Node 22.17 and 24.2 began to ask the console for xterm's sequences. */
function asksForXterm(version: string): boolean {
	const [major = 0, minor = 0] = version.slice(1).split('.').map(Number);
	return major > 24 || (major === 24 && minor >= 2) || (major === 22 && minor >= 17);
}

function familyOf({env, platform, version}: Surroundings): Dialect['family'] {
	if (platform === 'win32') {
		// An old console ignores the request, and Shift+F1 would then be taken for F11. These variables tell of a new one.
		return asksForXterm(version) && (env.WT_SESSION ?? env.TERM_PROGRAM) ? 'xterm' : 'windows';
	}

	if (env.TERM_PROGRAM === 'Apple_Terminal' || env.TERM?.startsWith('nsterm')) {
		return 'apple';
	}

	return families.find(family => env.TERM?.startsWith(family)) ?? 'xterm';
}

/** CNX_TERMINAL names the family where it cannot be told, as over ssh. */
export function dialectOf(surroundings: Surroundings): Dialect {
	const {env, platform} = surroundings;
	const family = families.find(name => name === env.CNX_TERMINAL?.toLowerCase()) ?? familyOf(surroundings);
	return {
		family,
		hasOptionArrows: family === 'apple' || platform === 'darwin',
		isWindows: family === 'windows' || platform === 'win32',
	};
}

/** What follows Esc in keys that only Node's own translation sends on Windows, and in keys that only xterm's way does. */
const telltales = [
	['windows', /^\[(?:\[.|\d+[$^@]|(?:2[5689]|3[1-4])~)$/],
	['xterm', /^(?:O[P-S]|\[(?:1;\d+)?[FHP-SZ]|\[[12]\d;\d+~|\[<.*)$/],
] as const;

/** A Windows console shows by its keys which way it sends them. */
export function dialectAfter(dialect: Dialect, sequence: string): Dialect {
	const family = dialect.isWindows ? telltales.find(([, pattern]) => pattern.test(sequence))?.[0] : undefined;
	return family ? {...dialect, family} : dialect;
}

const lostKeys: Partial<Record<Dialect['family'], RegExp>> = {
	apple: /^(?:Ctrl|Alt)\+.*F\d+$|^Shift\+F[1-4]$|^F11$/,
	windows: /^(?:Shift\+Tab|F12)$/,
};

/** Whether the terminal keeps the key for itself, or sends it as another. */
export function losesKey({family, isWindows}: Dialect, chord: string): boolean {
	return (isWindows && isKeptByWindowsTerminal(chord)) || (lostKeys[family]?.test(chord) ?? false);
}
