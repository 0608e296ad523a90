import type {Key} from '../../task/key.js';
import {paneFrame} from '../draw/frame.js';
import {hintLine, type Hint} from '../draw/hints.js';
import {
	blank, restyle, span, spread, type Line, type Size,
} from '../draw/line.js';
import {textWidth, wrapToFit} from '../draw/text.js';
import {ListCursor, stepOfWheel} from '../movement.js';
import type {Panel} from '../panels/panel.js';
import type {MouseEvent} from '../terminal/input-decoder.js';
import type {Workspace} from '../workspace.js';

/** The key is a chord or a typed character. One without a label is not advertised. It may return a Task. */
export type BoardCommand = readonly [key: string, label: string, run: () => unknown];

export type BoardItem = {
	readonly id: string;
	readonly line: Line;
	/** Stands at the right, as a key does. */
	readonly detail?: string;
	/** Shown below the list while the entry is highlighted. */
	readonly help: string;
	readonly commands: readonly BoardCommand[];
};

type BoardOptions = {
	readonly title: string;
	/** Those that need no entry. */
	readonly commands: readonly BoardCommand[];
	/** Asked for at each frame, so that the list is never stale. */
	entries(): BoardItem[];
};

const largest: Size = {width: 100, height: 30};
const helpLines = 2;
const commandLines = 2;

/** A list whose entries are worked on by single keys, all of which it shows. */
export class Board implements Panel {
	private readonly highlight = new ListCursor(() => this.options.entries().length);

	constructor(private readonly workspace: Workspace, private readonly options: BoardOptions) {}

	select(id: string): void {
		const index = this.options.entries().findIndex(entry => entry.id === id);
		this.highlight.index = index === -1 ? this.highlight.index : index;
	}

	draw(room: Size): Line[] {
		const entries = this.options.entries();
		const width = Math.min(largest.width, room.width);
		const height = Math.min(entries.length, Math.min(largest.height, room.height) - helpLines - commandLines - 4);
		const {index: current} = this.highlight;
		const lines = this.highlight.draw(entries, height, (entry, index) => this.drawEntry(entry, index, index === current, width - 2));
		const help = wrapToFit(entries[current]?.help ?? '', width - 4, helpLines).map(text => [span(` ${text}`)]);
		return paneFrame([
			{lines, height, scroll: this.highlight.scroll},
			{lines: help, height: helpLines},
			{lines: this.drawCommands(width - 2), height: commandLines},
		], {width, title: this.options.title, role: 'activeBorder'});
	}

	hints(): Hint[] {
		return [['↑↓', 'choose'], ...this.commandHints().filter(([key]) => key === 'Enter'), ['Esc', 'close']];
	}

	key({chord, text}: Key): boolean {
		const command = this.commands.find(([key]) => key === (chord === 'Text' ? text?.toLowerCase() : chord));
		if (command) {
			this.workspace.perform(command[2]);
		}

		return command !== undefined || this.highlight.key(chord);
	}

	mouse(event: MouseEvent): void {
		this.highlight.index += stepOfWheel(event);
	}

	private get commands(): BoardCommand[] {
		return [...this.options.entries()[this.highlight.index]?.commands ?? [], ...this.options.commands];
	}

	private commandHints(): Hint[] {
		return this.commands.filter(([, label]) => label).map(command => [command[0], command[1], () => {
			this.workspace.perform(command[2]);
		}]);
	}

	private drawCommands(width: number): Line[] {
		const hints = this.commandHints();
		let used = 0;
		const first = hints.filter(([key, label]) => {
			used += textWidth(`${key} ${label}  `);
			return used <= width;
		});
		return [hintLine(first, width), hintLine(hints.slice(first.length), width)];
	}

	private drawEntry({line, detail = ''}: BoardItem, index: number, isCurrent: boolean, width: number): Line {
		return restyle(spread([blank(1), ...line], [span(detail && `  ${detail} `, 'muted')], width), {
			...isCurrent && {role: 'focus'},
			click: () => {
				this.highlight.index = index;
				if (isCurrent) {
					this.key({chord: 'Enter'});
				}
			},
		});
	}
}
