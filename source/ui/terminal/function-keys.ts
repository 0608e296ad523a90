// The function keys that come as `Esc [`, a number, and a sign.
import type {Dialect} from './dialect.js';

/** The numbers of a VT220's F1 to F20. Terminals with twelve keys reach the last ones with Shift or Option. */
const numbers = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34];

/** The key that we take it for, and another that the terminal sends alike. */
export type FunctionKey = {readonly name: string; readonly alike?: string};

/** Shift adds ten here, so that Shift+F1 and F11 are one. */
function shiftedByTen(key: number, isWindows: boolean): FunctionKey {
	if (key > 12) {
		return {name: `Shift+F${key - 10}`};
	}

	const [plain, shifted] = [`F${key}`, `Shift+F${key - 10}`];
	// Windows consoles keep F11 for full screen, and Print has other keys than F12.
	return isWindows ? {name: shifted, alike: key === 12 ? plain : undefined} : {name: plain, alike: shifted};
}

export function functionKey(number: number, {family}: Dialect): FunctionKey | undefined {
	const key = numbers.indexOf(number) + 1;
	if (key === 0) {
		return undefined;
	}

	if ((family === 'windows' || family === 'rxvt') && key > 10) {
		return shiftedByTen(key, family === 'windows');
	}

	if (family === 'apple' && key > 5) {
		// Option adds five, and Shift eight.
		return {name: key > 12 ? `Shift+F${key - 8}` : `F${key}`, alike: key <= 17 ? `Alt+F${key - 5}` : undefined};
	}

	if (key <= 12) {
		return {name: `F${key}`};
	}

	// Xterm sends none of these, so the terminal is another that calls itself xterm: macOS Terminal over ssh, or PuTTY.
	return family === 'linux' ? {name: `Shift+F${key - 12}`} : {name: `Shift+F${key - 8}`, alike: `Shift+F${key - 10}`};
}

/** With a sign or a parameter for its modifiers, a number up to 24 means the same everywhere. */
export function plainFunctionKey(number: number): string | undefined {
	const key = numbers.indexOf(number) + 1;
	return key >= 1 && key <= 12 ? `F${key}` : undefined;
}
