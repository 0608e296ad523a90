/** A column on view: its index in the list, and its width. */
export type DrawnColumn = {readonly index: number; readonly width: number};

export const columnGap = 2;

/** A long column is cut to this before another is left out. */
const cutWidth = 18;
/** The main column, usually the title, is served first, with up to this share of the room. */
const mainShare = 0.38;

/** The columns from `first` on that fit, narrow late ones too, given the widths that their texts want. Spare room goes to those that were cut. */
export function fitColumns(wanted: readonly number[], room: number, {first, main}: {first: number; main: number}): DrawnColumn[] {
	const columns: DrawnColumn[] = [];
	let spare = room + columnGap;
	for (const index of new Set([first, Math.max(first, main), ...[...wanted.keys()].slice(first)])) {
		const width = Math.min(wanted[index] ?? 0, room, index === main ? Math.floor(room * mainShare) : cutWidth);
		if (width + columnGap <= spare) {
			columns.push({index, width});
			spare -= width + columnGap;
		}
	}

	const shortfall = ({index, width}: DrawnColumn) => (wanted[index] ?? 0) - width;
	const share = Math.min(1, spare / Math.max(1, columns.reduce((sum, column) => sum + shortfall(column), 0)));
	return columns
		.map(column => ({...column, width: column.width + Math.floor(shortfall(column) * share)}))
		.toSorted((left, right) => left.index - right.index);
}
