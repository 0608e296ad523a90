// CSV that a spreadsheet opens with its accents right, and in which text is never taken for a formula.

/** Excel reads a file as UTF-8 only if it starts with a byte order mark. */
export const csvStart = '\uFEFF';

/** Apostrophes before a formula count too, so that the one which is added can be told from the text's own. */
const formulaStart = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Text that would start a formula gets an apostrophe before it. A semicolon is quoted too, since it parts cells in some countries. */
export function csvCell(text: string): string {
	const safe = formulaStart.test(text) ? `'${text}` : text;
	return /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** The text of a cell that is read back, without the apostrophe that `csvCell` gave it. */
export const withoutFormulaGuard = (text: string): string => text.startsWith('\'') && formulaStart.test(text) ? text.slice(1) : text;

export const csvLine = (cells: readonly string[]): string => `${cells.map(cell => csvCell(cell)).join(',')}\r\n`;
