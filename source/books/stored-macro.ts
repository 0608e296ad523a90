import type {Buffer} from 'node:buffer';

/** A macro as a book of either kind holds it. */
export type StoredMacro = {
	readonly name: string;
	/** Undefined for a description that outlived its macro, as some real books have. */
	readonly source: Buffer | undefined;
	/** Undefined when the book has none for it, which is not the same bytes as an empty one. */
	readonly description: string | undefined;
	/** The source is as a .mbk book holds it, and goes into one unconverted. */
	readonly isPacked: boolean;
	/** The file that holds it. */
	readonly path?: string;
};

/** A macro that cannot be read, or with no name a fault in the book as a whole. */
export type Loss = {readonly name?: string; readonly reason: string};

export type Contents = {readonly macros: StoredMacro[]; readonly losses: Loss[]};

/** How one kind of book is kept on disk. Names match in any case. Each change is made whole or not at all. */
export type BookStore = {
	/** With a name, only that macro need be read. */
	read(path: string, name?: string): Contents;
	/** Adds a macro, or replaces the one of its name or of `oldName`. */
	put(path: string, macro: StoredMacro, oldName?: string): void;
	remove(path: string, name: string): void;
};
