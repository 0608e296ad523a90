const controls = /[\u0000-\u001F\u007F-\u009F\u2028\u2029\u202A-\u202E\u2066-\u2069]/g;

function picture(control: string): string {
	const code = control.charCodeAt(0);
	if (code < 0x20) {
		return String.fromCharCode(0x24_00 + code);
	}

	return code === 0x7F ? '␡' : '\uFFFD';
}

/** Replaces each control character by one visible sign, so that users' text can never drive the terminal. */
export function printable(text: string): string {
	return text.replaceAll(controls, picture);
}

/** As `printable`, but line ends and tabs keep their meaning. */
export function printableLines(text: string): string {
	return text.replaceAll(/\r\n?/g, '\n').replaceAll(/[^\n\t]+/g, printable);
}

/** Each run of blanks and line ends as one blank, and none at the ends. */
export const oneLine = (text: string): string => text.replaceAll(/\s+/g, ' ').trim();
