import {withCommas} from '../../system/counts.js';
import type {Progress} from '../progress.js';

const shownLimit = 20;

/** Tells what many records may have in common, such as a refused command: each text once, and the first few only. */
export class Notices {
	private readonly shown = new Set<string>();
	private withheld = 0;

	constructor(private readonly progress: Progress) {}

	add(place: string, text: string): void {
		if (this.shown.has(text) || this.shown.size >= shownLimit) {
			this.withheld++;
		} else {
			this.shown.add(text);
			this.progress.warn(`${place}: ${text}`);
		}
	}

	finish(): void {
		if (this.withheld > 0) {
			this.progress.warn(`${withCommas(this.withheld)} more like these not shown; --json gives them all.`);
		}
	}
}
