import fuzzysort from 'fuzzysort';
import type {Key} from '../../oml/keys.js';
import {
	edge, scrollToShow, sides,
} from '../draw/frame.js';
import type {Hint} from '../draw/hints.js';
import {
	blank, restyle, span, spread, type Line, type Size,
} from '../draw/line.js';
import {glyphsOf, wrapToFit} from '../draw/text.js';
import {clampIndex, stepOfKey, stepOfWheel} from '../movement.js';
import type {MouseEvent} from '../terminal/input-decoder.js';
import type {Workspace} from '../workspace.js';
import type {Filter, Panel} from './panel.js';

export type Choice = {
	/** Stands before the label, as a code does. Typing just this puts the choice first. */
	readonly sign?: string;
	readonly label: string;
	/** Stands at the right, as a key does. */
	readonly detail?: string;
	/** Shown below the list while the choice is highlighted. Its words can be searched for. */
	readonly help?: string;
	readonly whyDisabled?: string;
	pick(): void;
};

type PickerOptions = {
	readonly title: string;
	readonly choices: readonly Choice[];
	/** What Enter does, for the hint line. */
	readonly verb: string;
	readonly initial?: number;
};

type Match = {readonly choice: Choice; readonly letters: readonly number[]};

const largest: Size = {width: 76, height: 24};
const helpLines = 2;

/** Fuzzy matches of the label, best first, then choices whose help or detail holds every word. */
function search(choices: readonly Choice[], query: string): Match[] {
	const words = query.toLowerCase().split(' ').filter(Boolean);
	if (words.length === 0) {
		return choices.map(choice => ({choice, letters: []}));
	}

	const rank = ({obj, score}: {obj: Choice; score: number}) => score * (obj.whyDisabled ? 0.9 : 1);
	const fuzzy = fuzzysort.go(query, choices, {key: 'label', limit: choices.length, threshold: 0.3}).toSorted((first, second) => rank(second) - rank(first));
	const letters = new Map(fuzzy.map(({obj, indexes}) => [obj, indexes]));
	const found = new Set([
		...choices.filter(({sign}) => sign?.trim() === query.trim()),
		...letters.keys(),
		...choices.filter(({sign, label, detail, help}) => words.every(word => [sign, label, detail, help].join(' ').toLowerCase().includes(word))),
	]);
	return [...found].map(choice => ({choice, letters: letters.get(choice) ?? []}));
}

/** A list to choose from, which typing narrows. */
export class Picker implements Panel {
	#query = '';
	#matches: Match[];
	#current: number;
	#top = 0;
	#size = largest;

	constructor(private readonly workspace: Workspace, private readonly options: PickerOptions) {
		this.#matches = search(options.choices, '');
		this.#current = clampIndex(options.initial ?? 0, this.#matches.length);
	}

	get filter(): Filter {
		return {
			x: 4,
			y: 1,
			width: this.#size.width - 6,
			value: this.#query,
			placeholder: ' Type to search',
			onChange: query => {
				this.#search(query);
			},
		};
	}

	draw(room: Size): Line[] {
		const {title, choices} = this.options;
		const width = Math.min(largest.width, room.width - 8);
		const hasHelp = choices.some(({help}) => help);
		const trim = 4 + (hasHelp ? helpLines + 1 : 0);
		const height = Math.min(Math.min(largest.height, room.height - 2) - trim, Math.max(1, choices.length));
		const total = this.#matches.length;
		this.#size = {width, height};
		this.#top = scrollToShow(this.#top, this.#current, height, total);
		const lines = this.#matches.slice(this.#top, this.#top + height).map((match, index) => this.#drawMatch(match, this.#top + index));
		const box = {width, role: 'activeBorder'} as const;
		const rule = edge('├┤', width, box.role);
		const {help = '', whyDisabled} = this.#matches[this.#current]?.choice ?? {};
		const helpText = wrapToFit(whyDisabled ?? help, width - 4, helpLines).map(text => [span(` ${text}`, whyDisabled ? 'warning' : 'plain')]);
		return [
			edge('╭╮', width, box.role, {left: [span(` ${title} `, 'title')]}),
			...sides([[span(' > ', 'key')]], {...box, height: 1}),
			rule,
			...sides(total > 0 ? lines : [[span(' Nothing matches.', 'muted')]], {...box, height, scroll: {top: this.#top, total}}),
			...hasHelp ? [rule, ...sides(helpText, {...box, height: helpLines})] : [],
			edge('╰╯', width, box.role, {right: [span(` ${Math.min(this.#current + 1, total)} of ${total} `, 'muted')]}),
		];
	}

	hints(): Hint[] {
		return [['Enter', this.options.verb], ['↑↓', 'choose'], ['a-z', 'search'], ['Esc', 'close']];
	}

	key({chord}: Key): boolean {
		const step = stepOfKey(chord, this.#size.height);
		if (chord === 'Enter') {
			this.#pick(this.#current);
		} else if (chord === 'Ctrl+U') {
			this.#search('');
		} else if (step === undefined) {
			return false;
		} else {
			this.#current = clampIndex(this.#current + step, this.#matches.length);
		}

		return true;
	}

	mouse(event: MouseEvent): void {
		this.#current = clampIndex(this.#current + stepOfWheel(event), this.#matches.length);
	}

	#search(query: string): void {
		this.#query = query;
		this.#matches = search(this.options.choices, query);
		this.#current = 0;
	}

	#pick(index: number): void {
		const {choice} = this.#matches[index] ?? {};
		this.#current = index;
		if (choice && !choice.whyDisabled) {
			this.workspace.close(this);
			choice.pick();
		}
	}

	#drawMatch({choice: {sign, label, detail = '', whyDisabled}, letters}: Match, index: number): Line {
		const role = whyDisabled ? 'disabled' : 'plain';
		const text = letters.length > 0 ? glyphsOf(label).map(({shown, start}) => span(shown, letters.includes(start) && !whyDisabled ? 'match' : role)) : [span(label, role)];
		const line = spread([blank(1), ...sign === undefined ? [] : [span(`${sign}  `, 'key')], ...text], [span(`  ${detail} `, 'muted')], this.#size.width - 2);
		return restyle(line, {
			...index === this.#current && {role: whyDisabled ? 'chosen' : 'focus'},
			click: () => {
				this.#pick(index);
			},
		});
	}
}
