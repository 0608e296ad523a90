export const leaderLength = 24;
/** A directory entry: the tag, four digits of length and five of offset. */
export const entryLength = 12;
export const fieldTerminator = 0x1E;
export const recordTerminator = 0x1D;
export const maxFieldLength = 9999;
export const maxRecordLength = 99_999;

/** The number that these bytes spell, or -1 if one of them is no digit. */
export function readNumber(bytes: Uint8Array, start: number, width: number): number {
	let value = 0;
	for (let index = start; index < start + width; index++) {
		const digit = (bytes[index] ?? 0) - 0x30;
		if (digit < 0 || digit > 9) {
			return -1;
		}

		value = (value * 10) + digit;
	}

	return value;
}

export function writeNumber(bytes: Uint8Array, start: number, width: number, value: number): void {
	let rest = value;
	for (let index = start + width - 1; index >= start; index--) {
		const tens = (rest / 10) | 0;
		bytes[index] = 0x30 + rest - (tens * 10);
		rest = tens;
	}
}
