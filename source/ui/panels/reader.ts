import type {Key} from '../../task/key.js';
import {frame} from '../draw/frame.js';
import type {Hint} from '../draw/hints.js';
import {
	blank, span, type Line, type Size,
} from '../draw/line.js';
import {fitText, textWidth, wrapText} from '../draw/text.js';
import {clampIndex, scrollOfWheel, stepOfKey} from '../movement.js';
import type {MouseEvent} from '../terminal/input-decoder.js';
import type {Workspace} from '../workspace.js';
import type {Panel} from './panel.js';

/** A heading, and under it terms with what each means. */
export type Section = {readonly title: string; readonly entries: ReadonlyArray<readonly [term: string, meaning: string]>};

const widestReader = 92;
const widestTerm = 24;

function drawSections(sections: readonly Section[], width: number): Line[] {
	const widthOfTerms = (entries: Section['entries']) => Math.min(widestTerm, Math.max(1, ...entries.map(([term]) => textWidth(term))));
	return sections.flatMap(({title, entries}, index): Line[] => [
		...index > 0 ? [[]] : [],
		...wrapText(title, width - 2).map(text => [span(` ${text}`, 'strong')]),
		...entries.flatMap(([term, meaning]) => {
			const termWidth = widthOfTerms(entries);
			const [terms, meanings] = [wrapText(term, termWidth), wrapText(meaning, width - termWidth - 6)];
			return Array.from({length: Math.max(terms.length, meanings.length)}, (_, line) =>
				[blank(3), span(fitText(terms[line] ?? '', termWidth), 'key'), span(`  ${meanings[line] ?? ''}`)]);
		}),
	]);
}

/** Text to read and scroll. */
export class Reader implements Panel {
	private top = 0;
	private height = 1;
	private drawn: {width: number; lines: Line[]} | undefined;

	constructor(private readonly workspace: Workspace, private readonly title: string, private readonly sections: readonly Section[]) {}

	draw(room: Size): Line[] {
		const width = Math.min(widestReader, room.width - 4);
		const lines = this.drawn?.width === width ? this.drawn.lines : drawSections(this.sections, width - 2);
		this.drawn = {width, lines};
		this.height = Math.min(lines.length, room.height - 2);
		this.top = clampIndex(this.top, lines.length - this.height + 1);
		return frame(lines.slice(this.top), {
			width, height: this.height + 2, title: this.title, role: 'activeBorder', scroll: {top: this.top, total: lines.length},
		});
	}

	hints(): Hint[] {
		return [['↑↓', 'scroll'], ['PgUp/PgDn', 'page'], ['Esc', 'close']];
	}

	key({chord, text}: Key): boolean {
		const step = stepOfKey(chord, this.height);
		this.top = Math.max(0, Math.min(this.top + (step ?? 0), Number.MAX_SAFE_INTEGER));
		if (chord === 'Enter' || chord.endsWith('F1') || text === 'q') {
			this.workspace.close(this);
		}

		return step !== undefined;
	}

	mouse(event: MouseEvent): void {
		this.top += scrollOfWheel(event);
	}
}
