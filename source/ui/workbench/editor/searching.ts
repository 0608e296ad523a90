// Going somewhere in a macro: to a text, a line or an error.
import type {Draft} from '../../../client/workbench/drafts/draft.js';
import {findText, replaceAll} from '../../../client/workbench/drafts/editing.js';
import type {Position} from '../../../client/workbench/drafts/text-buffer.js';
import {Refusal} from '../../../client/state/refusal.js';
import {plural} from '../../../oml/diagnostics.js';
import type {Diagnostic} from '../../../oml/index.js';
import type {Workbench} from '../workbench.js';
import {Prompt} from './prompt.js';

export class Searcher {
	private text = '';
	private checked: {text: string; problems: Diagnostic[]} | undefined;

	constructor(private readonly bench: Workbench) {}

	/** What the last check found, for as long as the text is the same. */
	problemsOf({buffer}: Draft): readonly Diagnostic[] {
		return this.checked?.text === buffer.text ? this.checked.problems : [];
	}

	/** Checks the macro, and goes to the error or warning after the cursor, or before it. */
	nextProblem(draft: Draft, step: -1 | 1): void {
		const {workspace, client} = this.bench;
		const {source, buffer} = draft;
		const {diagnostics} = workspace.macros.check(source);
		const problems = diagnostics.filter(({source: {name}}) => name === source.name);
		const isOnward = ({line, column}: Diagnostic) => step * (line - 1 - buffer.cursor.line || Math.min(column - 1, buffer.currentLine.length) - buffer.cursor.column) > 0;
		const ordered = step > 0 ? problems : problems.toReversed();
		const problem = ordered.find(next => isOnward(next)) ?? ordered[0] ?? diagnostics[0];
		this.checked = {text: source.text, problems};
		if (problem) {
			this.bench.showLine(problem);
			client.notify(`${diagnostics.indexOf(problem) + 1} of ${diagnostics.length}, ${problem.severity}: ${problem.message}`, 'problem');
		} else {
			client.notify('No errors and no warnings.');
		}
	}

	find(draft: Draft): void {
		const start = draft.buffer.selection.from;
		const search = (text: string) => {
			this.text = text;
			this.select(draft, start, 1);
		};

		this.ask({
			label: 'Find', value: this.suggestion(draft), verb: 'find (then F3 for the next)', onChange: search, onEnter: search,
		});
	}

	findAgain(draft: Draft, step: -1 | 1): void {
		const {from, to} = draft.buffer.selection;
		if (this.text === '') {
			this.find(draft);
		} else {
			this.select(draft, step > 0 ? to : from, step);
		}
	}

	replace(draft: Draft): void {
		const askReplacement = (text: string) => {
			this.text = text;
			this.ask({
				label: `Replace each "${text}" with`,
				verb: 'replace all',
				onEnter: replacement => {
					this.bench.client.notify(`Made ${plural(replaceAll(draft.buffer, text, replacement), 'replacement')}.`);
				},
			});
		};

		this.ask({
			label: 'Text to replace', value: this.suggestion(draft), verb: 'go on', onEnter: askReplacement,
		});
	}

	goToLine({buffer}: Draft): void {
		this.ask({
			label: `Go to line (1-${buffer.lines.length})`,
			verb: 'go there',
			onEnter(text) {
				if (!/^\s*\d+\s*$/.test(text)) {
					throw new Refusal(`"${text}" is not a line number.`);
				}

				buffer.moveTo({line: Number(text) - 1, column: 0});
			},
		});
	}

	private ask(options: ConstructorParameters<typeof Prompt>[0]): void {
		this.bench.editor.prompt = new Prompt(options);
	}

	private suggestion({buffer}: Draft): string {
		const selected = buffer.textIn(buffer.selection);
		return selected === '' || selected.includes('\n') ? this.text : selected;
	}

	private select({buffer}: Draft, start: Position, step: -1 | 1): void {
		const found = findText(buffer, this.text, start, step);
		if (found) {
			buffer.select(found);
		} else if (this.text !== '') {
			this.bench.client.notify(`"${this.text}" is not in this macro.`, 'problem');
		}
	}
}
