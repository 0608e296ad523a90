import process from 'node:process';
import {countOf} from '../system/counts.js';
import {warn} from './command.js';

const barWidth = 24;
const redrawMilliseconds = 100;

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

function describe(records: number, fraction: number | undefined, seconds: number): string {
	if (!fraction) {
		return countOf(records, 'record');
	}

	const filled = Math.round(fraction * barWidth);
	const left = Math.ceil(seconds * (1 - fraction) / fraction);
	const time = left < 100 ? `${left} s` : `${Math.round(left / 60)} min`;
	return `${'█'.repeat(filled)}${'░'.repeat(barWidth - filled)} ${Math.floor(fraction * 100)}%  ${countOf(records, 'record')}  ${time} left`;
}

/** A bar on a terminal's standard error. It is silent in a pipe, and in a run too short to need it. */
export class Progress {
	beforeWarning: (() => void) | undefined;
	private readonly started = Date.now();
	private drawn = this.started;
	private isShown = false;

	constructor(private readonly terminal: Terminal = process.stderr) {}

	/** Cheap enough to call for every record. `fraction` runs from 0 to 1, if the total is known. */
	update(records: number, fraction?: number): void {
		if (this.terminal.isTTY && Date.now() - this.drawn >= redrawMilliseconds) {
			this.drawn = Date.now();
			this.isShown = true;
			// A line that wraps could not be drawn over.
			const width = this.terminal.columns > 0 ? this.terminal.columns - 1 : undefined;
			this.terminal.write(`\r${describe(records, fraction, (this.drawn - this.started) / 1000).slice(0, width)}\u001B[K`);
		}
	}

	/** Call it before printing anything else; the next update brings the bar back. */
	clear(): void {
		if (this.isShown) {
			this.isShown = false;
			this.terminal.write('\r\u001B[K');
		}
	}

	/** Writes a diagnostic line in place of the bar. */
	warn(message: string): void {
		this.clear();
		this.beforeWarning?.();
		warn(message);
	}
}
