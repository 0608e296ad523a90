const forbidden = /[\u0000-\u001F<>:"/\\|?*]/;
const device = /^(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;

/** Windows takes `NUL`, `lpt1.txt` and their kin for devices, in any folder. */
export function isDeviceName(name: string): boolean {
	return device.test(name);
}

/** Whether this names one file in its folder, and nothing else, on every system. */
export function isPortableName(name: string): boolean {
	return name !== '' && name.length <= 255 && !forbidden.test(name) && !/[. ]$/.test(name) && !isDeviceName(name);
}

/** Names that fold alike are one name to Windows. macOS may hand back a name decomposed. */
export function foldName(name: string): string {
	return name.normalize().toLowerCase();
}

export function isSameName(first: string, second: string): boolean {
	return first === second || foldName(first) === foldName(second);
}

/** The order in which Windows lists a folder. */
export function compareNames(first: string, second: string): number {
	const [left, right] = [first.toUpperCase(), second.toUpperCase()];
	return Number(left > right) - Number(left < right);
}
