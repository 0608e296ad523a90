/** A column on view: its index in the list, and its width. */
export type Column = {readonly index: number; readonly width: number};

export const columnGap = 2;

/** A long column is cut to this before a later column is left out. The main one, usually the title, keeps more. */
const cutWidths = {usual: 18, main: 28};

/** The columns from `first` on that fit, narrow late ones too, given the widths that their texts want. Spare room goes to those that were cut. */
export function fitColumns(wanted: readonly number[], room: number, {first, main}: {first: number; main: number}): Column[] {
	const columns: Column[] = [];
	let spare = room + columnGap;
	for (const [index, width] of [...wanted.entries()].slice(first)) {
		const cut = Math.min(width, room, index === main ? cutWidths.main : cutWidths.usual);
		if (cut + columnGap <= spare) {
			columns.push({index, width: cut});
			spare -= cut + columnGap;
		}
	}

	const shortfall = ({index, width}: Column) => (wanted[index] ?? 0) - width;
	const share = Math.min(1, spare / Math.max(1, columns.reduce((sum, column) => sum + shortfall(column), 0)));
	return columns.map(column => ({...column, width: column.width + Math.floor(shortfall(column) * share)}));
}
