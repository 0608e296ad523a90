export const leaderLength = 24;
/** A directory entry: the tag, four digits of length and five of offset. */
export const entryLength = 12;
export const fieldTerminator = 0x1E;
export const recordTerminator = 0x1D;
export const maxFieldLength = 9999;
export const maxRecordLength = 99_999;

/** Far enough below zero that no digits beside it can make a number of it. */
const noDigit = -100_000;
const digitValues = new Int32Array(256).fill(noDigit);
digitValues.set([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], 0x30);

const digitAt = (bytes: Uint8Array, index: number) => digitValues[bytes[index] ?? 0] ?? noDigit;

/** The number that these bytes spell, or -1 if one of them is no digit. It is read three times a field, so it has no loop. */
export function readNumber(bytes: Uint8Array, start: number, width: 1 | 3 | 4 | 5): number {
	const end = start + width;
	const value = digitAt(bytes, end - 1)
		+ (width > 1 ? (digitAt(bytes, end - 2) * 10) + (digitAt(bytes, end - 3) * 100) : 0)
		+ (width > 3 ? digitAt(bytes, end - 4) * 1000 : 0)
		+ (width > 4 ? digitAt(bytes, end - 5) * 10_000 : 0);
	return value < 0 ? -1 : value;
}

export function writeNumber(bytes: Uint8Array, start: number, width: 4 | 5, value: number): void {
	const end = start + width;
	const tens = (value / 10) | 0;
	const hundreds = (value / 100) | 0;
	const thousands = (value / 1000) | 0;
	bytes[end - 1] = 0x30 + value - (tens * 10);
	bytes[end - 2] = 0x30 + tens - (hundreds * 10);
	bytes[end - 3] = 0x30 + hundreds - (thousands * 10);
	bytes[end - 4] = 0x30 + (thousands % 10);
	if (width === 5) {
		bytes[start] = 0x30 + ((thousands / 10) | 0);
	}
}
