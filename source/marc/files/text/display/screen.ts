// Text that was selected on our own screen comes with frames and row numbers.

/** The mark for a macro's change, the row's number, and the brace of a linked pair. */
const gutter = /^(?:[│┃║][+ ]*\d+|[+ ]+\d+|\d{1,2})[ ┌│└](?=\w{3} . . )/;
const frame = /[\u2500-\u259F]/g;

/** The lines without what the screen draws around a record. Other text is left as it is. */
export function withoutScreen(lines: readonly string[]): string[] {
	const isFramed = (line: string) => /^[\u2500-\u259F]|[\u2500-\u259F]\s*$/.test(line);
	const hasFrames = lines.some(line => isFramed(line));
	if (!lines.some(line => gutter.test(line) || (isFramed(line) && /^\w{3} . . /.test(line)))) {
		return [...lines];
	}

	// The menus, tabs and status lines lie outside the frame.
	return lines
		.filter(line => !hasFrames || isFramed(line) || gutter.test(line))
		.filter(line => !/^[┌└╭╰┏┗╔╚├┣╠]/.test(line) || line.includes('Rec stat'))
		.map(line => line.replace(gutter, '').replaceAll(frame, ' ').trimEnd())
		.filter(line => line !== '');
}
