import type {Key} from '../../oml/keys.js';
import {isTask} from '../../oml/task.js';
import {edge, scrollToShow, sides} from '../draw/frame.js';
import {hintLine, type Hint} from '../draw/hints.js';
import {
	blank, restyle, span, spread, type Line, type Size,
} from '../draw/line.js';
import {textWidth, wrapToFit} from '../draw/text.js';
import {clampIndex, stepOfKey, stepOfWheel} from '../movement.js';
import type {Panel} from '../panels/panel.js';
import type {MouseEvent} from '../terminal/input-decoder.js';
import type {Workspace} from '../workspace.js';

/** The key is a chord or a typed character. One without a label is not advertised. It may return a Task. */
export type BoardCommand = readonly [key: string, label: string, run: () => unknown];

export type Entry = {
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
	entries(): Entry[];
};

const largest: Size = {width: 100, height: 30};
const helpLines = 2;
const commandLines = 2;

/** A list whose entries are worked on by single keys, all of which it shows. */
export class Board implements Panel {
	#current = 0;
	#top = 0;
	#height = 1;

	constructor(private readonly workspace: Workspace, private readonly options: BoardOptions) {}

	select(id: string): void {
		const index = this.options.entries().findIndex(entry => entry.id === id);
		this.#current = index === -1 ? this.#current : index;
	}

	draw(room: Size): Line[] {
		const entries = this.options.entries();
		const total = entries.length;
		const width = Math.min(largest.width, room.width);
		const height = Math.min(total, Math.min(largest.height, room.height) - helpLines - commandLines - 4);
		this.#height = height;
		this.#current = clampIndex(this.#current, total);
		this.#top = scrollToShow(this.#top, this.#current, height, total);
		const box = {width, role: 'activeBorder'} as const;
		const rule = edge('├┤', width, box.role);
		const lines = entries.slice(this.#top, this.#top + height).map((entry, index) => this.#drawEntry(entry, this.#top + index, width - 2));
		const help = wrapToFit(entries[this.#current]?.help ?? '', width - 4, helpLines).map(text => [span(` ${text}`)]);
		return [
			edge('╭╮', width, box.role, {left: [span(` ${this.options.title} `, 'title')]}),
			...sides(lines, {...box, height, scroll: {top: this.#top, total}}),
			rule,
			...sides(help, {...box, height: helpLines}),
			rule,
			...sides(this.#drawCommands(width - 2), {...box, height: commandLines}),
			edge('╰╯', width, box.role),
		];
	}

	hints(): Hint[] {
		return [['↑↓', 'choose'], ...this.#hints().filter(([key]) => key === 'Enter'), ['Esc', 'close']];
	}

	key({chord, text}: Key): boolean {
		const step = stepOfKey(chord, this.#height);
		const command = this.#commands.find(([key]) => key === (chord === 'Text' ? text?.toLowerCase() : chord));
		if (command) {
			this.#run(command);
		} else if (step !== undefined) {
			this.#move(step);
		}

		return command !== undefined || step !== undefined;
	}

	mouse(event: MouseEvent): void {
		this.#move(stepOfWheel(event));
	}

	get #commands(): BoardCommand[] {
		return [...this.options.entries()[this.#current]?.commands ?? [], ...this.options.commands];
	}

	#move(step: number): void {
		this.#current = clampIndex(this.#current + step, this.options.entries().length);
	}

	#run(command: BoardCommand): void {
		const outcome = command[2]();
		if (isTask(outcome)) {
			this.workspace.run(outcome);
		}
	}

	#hints(): Hint[] {
		return this.#commands.filter(([, label]) => label).map(command => [command[0], command[1], () => {
			this.#run(command);
		}]);
	}

	#drawCommands(width: number): Line[] {
		const hints = this.#hints();
		let used = 0;
		const first = hints.filter(([key, label]) => {
			used += textWidth(`${key} ${label}  `);
			return used <= width;
		});
		return [hintLine(first, width), hintLine(hints.slice(first.length), width)];
	}

	#drawEntry({line, detail = ''}: Entry, index: number, width: number): Line {
		const isCurrent = index === this.#current;
		return restyle(spread([blank(1), ...line], [span(detail && `  ${detail} `, 'muted')], width), {
			...isCurrent && {role: 'focus'},
			click: () => {
				this.#current = index;
				this.key({chord: isCurrent ? 'Enter' : ''});
			},
		});
	}
}
