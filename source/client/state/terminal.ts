/** What the client must know of the terminal that shows it. A replay has none. */
export type HostTerminal = {
	/** Option+Left and Option+Right come as Alt+B and Alt+F do, so those two menus need Shift. */
	readonly hasOptionArrows: boolean;
	/** Whether it keeps the key for itself, or sends it as another. */
	losesKey(chord: string): boolean;
	/** Gives it back to the shell until `fg`. */
	suspend(): void;
};
