// A test of a macro that lives in the profile carries a copy of it, so that the test also runs where that profile is not.
import {MacroLibrary} from '../../books/index.js';
import type {MacroSource} from '../../oml/index.js';
import {isSameName} from '../../system/file-name.js';
import {packagePath} from '../../system/package-path.js';
import {liesIn} from '../../system/real-path.js';
import {attempt} from '../../system/user-error.js';

/** The macro itself comes first, so that the test follows its edits. A bundled namesake does not. */
export class LibraryWithCopies extends MacroLibrary {
	/** The names of the copies that have stood in for their macros. */
	readonly usedCopies = new Set<string>();
	private copies: MacroSource[] = [];

	/** `texts` are by the macros' names. */
	useCopies(texts: Readonly<Record<string, string>> = {}): void {
		this.copies = Object.entries(texts).map(([name, text]) => ({name, text}));
		this.usedCopies.clear();
	}

	hasCopy(wanted: string): boolean {
		return this.copies.some(({name}) => isSameName(name, wanted));
	}

	override find(reference: string, from?: MacroSource): MacroSource {
		const ownBook = reference.includes('!') ? '' : /^.*!/.exec(from?.name ?? '')?.[0] ?? '';
		const wanted = (ownBook + reference.trim()).replace(/\.mbk!/i, '!');
		const copy = this.copies.find(({name}) => isSameName(name, wanted));
		if (!copy) {
			return super.find(reference, from);
		}

		const found = attempt(() => super.find(reference, from));
		if (found && !liesIn(packagePath('macros'), found.path ?? '')) {
			return found;
		}

		this.usedCopies.add(copy.name);
		return copy;
	}
}
