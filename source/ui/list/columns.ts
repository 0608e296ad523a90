/** A column on view: its index in the list, and its width. */
export type Column = {readonly index: number; readonly width: number};

export const columnGap = 2;

/** A long column is cut to this before a later column is left out. The main one, usually the title, keeps more. */
const cutWidths = {usual: 18, main: 28};

/** The columns from `first` on that fit, given the widths that their texts want. Spare room goes to those that were cut. */
export function fitColumns(wanted: readonly number[], room: number, {first, main}: {first: number; main: number}): Column[] {
	const widths: number[] = [];
	let spare = room + columnGap;
	for (const [index, width] of [...wanted.entries()].slice(first)) {
		const cut = Math.min(width, room, index === main ? cutWidths.main : cutWidths.usual);
		if (cut + columnGap > spare) {
			break;
		}

		widths.push(cut);
		spare -= cut + columnGap;
	}

	const shortfalls = widths.map((width, index) => (wanted[first + index] ?? 0) - width);
	const share = Math.min(1, spare / Math.max(1, shortfalls.reduce((sum, shortfall) => sum + shortfall, 0)));
	return widths.map((width, index) => ({index: first + index, width: width + Math.floor((shortfalls[index] ?? 0) * share)}));
}
