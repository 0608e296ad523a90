import fs from 'node:fs';
import path from 'node:path';
import {
	compareNames, foldName, isPortableName, isSameName,
} from '../../system/file-name.js';
import {liesIn} from '../../system/real-path.js';
import {windowsFolders} from '../environment.js';
import {onDisk, unlessRefused} from './disk-error.js';
import type {DiskItem, Drives, DrivePath} from './drives.js';
import {childOf, formatPath, type WindowsPath} from './windows-path.js';

/** The drives as one run sees them: the files beside its macro show through in the Macros folder. */
export class DiskView {
	/** Originals that this run deleted, by folded name. */
	private readonly hidden = new Set<string>();
	private macrosFolder?: string;

	constructor(private readonly drives: Drives, private readonly originals: string | undefined) {}

	/** Undefined for what is missing, and for what a macro may not reach. */
	peek(target: WindowsPath): DiskItem | undefined {
		return unlessRefused(() => this.entry(target));
	}

	entry(target: WindowsPath): DiskItem | undefined {
		return this.drives.items.recall(`${formatPath(target)}|${this.originals}|${[...this.hidden].join('|')}`, () => {
			const place = this.drives.locate(target, 'read');
			return place.stats ? {...place, stats: place.stats, isOriginal: false} : this.original(place);
		});
	}

	/** The entries of a folder whose names pass a test, in Windows' order. */
	list(folder: DiskItem, isWanted: (name: string) => boolean): DiskItem[] {
		const names = [...this.drives.names(folder), ...this.originalNames(folder.hostPath)];
		const spellings = new Map(names.toReversed().map(name => [foldName(name), name]));
		return [...spellings.values()]
			.filter(name => isWanted(name))
			.toSorted(compareNames)
			.flatMap(name => this.peek(childOf(folder.path, name)) ?? []);
	}

	/** After a file is deleted or moved, its original must not show in its place. */
	hideOriginal(target: WindowsPath): void {
		if (this.peek(target)?.isOriginal) {
			this.hidden.add(foldName(target.parts.at(-1) ?? ''));
		}
	}

	/** Hidden files and subfolders are left out: a macro may lie in a folder that holds much else. */
	private originalNames(hostFolder: string): string[] {
		const {originals} = this;
		if (originals === undefined) {
			return [];
		}

		this.macrosFolder ??= this.drives.hostPath(windowsFolders.macros, 'read');
		const names = hostFolder === this.macrosFolder && fs.existsSync(originals) ? onDisk(windowsFolders.macros, () => fs.readdirSync(originals)) : [];
		return names.filter(name => !name.startsWith('.') && isPortableName(name) && !this.hidden.has(foldName(name)));
	}

	private original(place: DrivePath): DiskItem | undefined {
		const wanted = path.basename(place.hostPath);
		const name = this.originalNames(path.dirname(place.hostPath)).find(name => isSameName(name, wanted));
		if (name === undefined || this.originals === undefined) {
			return undefined;
		}

		const hostPath = path.join(this.originals, name);
		const stats = liesIn(this.originals, hostPath) ? onDisk(formatPath(place.path), () => fs.statSync(hostPath)) : undefined;
		return stats?.isFile()
			? {
				...place, hostPath, stats, isOriginal: true,
			}
			: undefined;
	}
}
