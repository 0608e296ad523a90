/** One keystroke, whether it comes from a terminal, from SendKeys or from an answers file. */
export type Key = {
	/**
	Modifiers in the order Ctrl, Alt, Shift, then the key: `Ctrl+Shift+B`, `Alt+1`, `Shift+Tab`, `F5`. Letters are capitals. Named keys are `Enter`, `Esc`, `Tab`, `Backspace`, `Delete`, `Insert`, `Home`, `End`, `PageUp`, `PageDown`, `Up`, `Down`, `Left`, `Right` and `F1` to `F12`. Typed text has the chord `Text`, and pasted text `Paste`.
	*/
	readonly chord: string;
	/** For `Text`, one character (a blank too); for `Paste`, all of it. Unicode. */
	readonly text?: string;
};

export const typed = (text: string): Key => ({chord: 'Text', text});
