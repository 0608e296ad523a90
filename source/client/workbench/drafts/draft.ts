import {
	isBookFile, isBundled, rereadSource, saveSource,
} from '../../../books/index.js';
import {isSameFile} from '../../../system/same-file.js';
import type {MacroSource} from '../../../oml/index.js';
import {TextBuffer, withPlainLineEnds} from './text-buffer.js';

export function isSameMacro(first: MacroSource, second: MacroSource): boolean {
	if (first.path === undefined || second.path === undefined) {
		return first.path === second.path && first.name === second.name;
	}

	const nameInBook = ({name}: MacroSource) => name.slice(name.indexOf('!')).toLowerCase();
	return (!isBookFile(first.path) || nameInBook(first) === nameInBook(second)) && isSameFile(first.path, second.path);
}

/** A macro that is open in the editor. The buffer's marks are its breakpoints. */
export class Draft {
	readonly buffer: TextBuffer;
	private lastSaved!: MacroSource;
	private isLocked = false;

	constructor(source: MacroSource) {
		this.buffer = new TextBuffer(source.text);
		this.saved = source;
	}

	/** The macro as it was last read or written. One that has never been saved has no path. */
	get saved(): MacroSource {
		return this.lastSaved;
	}

	set saved(source: MacroSource) {
		this.lastSaved = {...source, text: withPlainLineEnds(source.text)};
		this.isLocked = source.path !== undefined && isBundled(source.path);
	}

	/** The macro as it stands in the editor. */
	get source(): MacroSource {
		return {...this.lastSaved, text: this.buffer.text};
	}

	get isEdited(): boolean {
		return this.buffer.text !== this.lastSaved.text;
	}

	get isReadOnly(): boolean {
		return this.isLocked;
	}

	/** The text on disk, if another program has changed it. */
	get newerText(): string | undefined {
		const latest = rereadSource(this.lastSaved);
		return latest === undefined || withPlainLineEnds(latest) === this.lastSaved.text ? undefined : latest;
	}

	/** Takes the text from the disk, as an edit that can be undone. */
	reload(text: string): void {
		this.buffer.setText(text);
		this.saved = this.source;
	}

	/** A .mbk book respells the delimiter, so the text is read back. */
	save(): void {
		saveSource(this.lastSaved, this.buffer.text);
		this.reload(rereadSource(this.lastSaved) ?? this.buffer.text);
	}
}
