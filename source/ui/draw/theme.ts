import process from 'node:process';
import chalk, {type ChalkInstance} from 'chalk';

// The screen runs only on a terminal, and needs bold and inverse there whatever CI or NO_COLOR say.
chalk.level = 2;

// Mid-tones, which read on white and on black. A background always comes with its own foreground.
const blue = chalk.ansi256(32);
const green = chalk.ansi256(29);
const orange = chalk.ansi256(166);
const purple = chalk.ansi256(133);
const gray = chalk.ansi256(244);
const red = chalk.ansi256(167);
const white = chalk.ansi256(231);
const bar = white.bgAnsi256(24);
const highlight = white.bgAnsi256(25);
const well = chalk.ansi256(16).bgAnsi256(252);
const {bold, dim, inverse, underline} = chalk;

/** How each role looks: in color, and with NO_COLOR. */
const looks = {
	plain: [undefined, undefined],
	strong: [bold, bold],
	muted: [gray, undefined],
	disabled: [gray, dim],
	border: [gray, dim],
	activeBorder: [blue, undefined],
	title: [blue.bold, bold],
	/** The name of a key, in hints and help. */
	key: [blue.bold, bold],
	accelerator: [underline, underline],
	/** Letters that a filter matched. */
	match: [orange.bold, underline],
	success: [green.bold, bold],
	warning: [orange.bold, bold],
	error: [red.bold, bold],
	bar: [bar, inverse],
	barAccelerator: [bar.underline, inverse.underline],
	barActive: [well.bold, bold],
	/** The control, or the entry of a list, that keys go to. */
	focus: [highlight.bold, inverse.bold],
	focusAccelerator: [highlight.bold.underline, inverse.bold.underline],
	/** The chosen entry of a list that does not have the focus. */
	chosen: [well, bold.underline],
	/** A box to type in. */
	input: [underline, underline],
	selection: [highlight, inverse.underline],
	cursor: [inverse, inverse],
	inputCursor: [inverse, inverse],
	/** The number of the cursor's row, which a dialog avoids covering. */
	currentRow: [bold, bold],
	tag: [blue.bold, bold],
	indicator: [green, undefined],
	delimiter: [purple.bold, bold],
	controlled: [blue.underline, underline],
	changed: [orange.bold, bold],
	/** A field in a diff, and the words of it that differ. */
	removed: [red, undefined],
	removedWord: [white.bgAnsi256(124).bold, inverse],
	added: [green, undefined],
	addedWord: [white.bgAnsi256(28).bold, inverse],
	/** The line that a paused macro runs next. */
	nextLine: [white.bgAnsi256(94), bold.underline],
	keyword: [blue.bold, bold],
	string: [green, undefined],
	number: [orange, undefined],
	comment: [gray, dim],
	command: [purple, undefined],
} satisfies Record<string, [ChalkInstance | undefined, ChalkInstance | undefined]>;

export type Role = keyof typeof looks;

const palette = process.env.NO_COLOR ? 1 : 0;

export function styled(text: string, role: Role = 'plain'): string {
	return looks[role][palette]?.(text) ?? text;
}
