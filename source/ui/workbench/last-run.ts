// Keeps the last macro run, and saves it as a case for `cnx test`.
import {rereadSource} from '../../books/index.js';
import {pathFrom} from '../../client/actions/file.js';
import type {Observer} from '../../client/state/client.js';
import {withPlainLineEnds} from '../../client/workbench/drafts/text-buffer.js';
import {showForm} from '../../client/state/forms.js';
import {watchDialogs} from '../../client/macros/watch-dialogs.js';
import {Refusal} from '../../client/state/refusal.js';
import type {DialogState} from '../../task/dialog-state.js';
import {OmlError} from '../../oml/errors.js';
import type {MacroSource} from '../../oml/index.js';
import type {Task} from '../../task/task.js';
import {AnswersRecorder} from '../../replay/answers-recorder.js';
import {failureOf, type Failure} from '../../replay/failure.js';
import {describePlacement} from '../../replay/placement.js';
import type {SavedRun} from '../../replay/regression/save-case.js';
import type {PanelOpener} from '../panels/panel.js';
import {shortMacroName} from '../status/action-hints.js';
import type {Workspace} from '../workspace.js';

export class LastRun implements Observer, PanelOpener {
	source: MacroSource | undefined;
	/** The run, or why there is none to save. */
	private run: Omit<SavedRun, 'name'> | string = 'Run a macro first.';

	constructor(private readonly workspace: Workspace) {}

	* macro(task: Task, macro: MacroSource): Task {
		const {client} = this.workspace;
		const {recordWindow: window, listWindow, effects: {length: effectsBefore}} = client;
		const before = {
			macro,
			record: window?.editor.toRecord(),
			window: window?.itemType,
			...window && describePlacement(window.editor),
			clipboard: client.clipboard.text,
			precomposed: client.options.keepsPrecomposed,
			now: new Date(client.clock.now()),
		};
		const answers = new AnswersRecorder();
		const messages = new Set<DialogState>();
		const keep = (failure?: Failure) => {
			const result = {
				failure,
				messages: [...messages].map(({message}) => message),
				effects: client.effects.slice(effectsBefore),
				records: window ? [window.editor.toRecord()] : [],
				topRecord: client.recordWindow === window ? undefined : client.editor?.toRecord(),
			};
			this.run = listWindow ? 'The last macro ran on a list. Open a record, and run it there.' : {...before, answers: answers.answers, result};
		};

		this.source = macro;
		this.run = 'The last macro did not run to its end.';
		try {
			yield * watchDialogs(task, (dialog, event) => {
				answers.observe(dialog, event);
				if (dialog.kind === 'message') {
					messages.add(dialog);
				}
			});
			keep();
		} catch (error) {
			if (error instanceof OmlError) {
				keep(failureOf(error));
			}

			throw error;
		}
	}

	whyNot(): string | undefined {
		return typeof this.run === 'string' ? this.run : undefined;
	}

	open(): void {
		const {workspace} = this;
		const run = this.run;
		if (typeof run === 'string') {
			return;
		}

		if (withPlainLineEnds(rereadSource(run.macro) ?? '') !== withPlainLineEnds(run.macro.text)) {
			throw new Refusal(`What ran is not what ${run.macro.name} holds. Save the macro, and run it again.`);
		}

		const macroName = shortMacroName(run.macro.name);
		workspace.run(showForm({
			title: 'Save Last Run as Test',
			fields: {name: {kind: 'text', label: '&Case name', value: `${macroName} works`}, file: {kind: 'text', label: '&File', value: `${macroName}.test.yaml`}},
			note: 'The case holds the record as it was, the cursor, your answers and the result. A file that exists gains a case.',
			buttons: ['Save'],
			submit: ({name, file}) => {
				if (name.trim() === '' || !/\.test\.ya?ml$/i.test(pathFrom(file))) {
					throw new Refusal(name.trim() === '' ? 'Type what the case shows.' : 'cnx test looks for files whose names end in .test.yaml.');
				}

				void this.saveAndTry(pathFrom(file), {...run, name: name.trim()});
			},
		}));
	}

	/** A run may have depended on more than a case holds, so the case is tried at once. */
	private async saveAndTry(file: string, run: SavedRun): Promise<void> {
		const {workspace} = this;
		try {
			const [{saveTestCase}, {Suite}] = await Promise.all([import('../../replay/regression/save-case.js'), import('../../replay/regression/suite.js')]);
			saveTestCase(file, run);
			const results = await new Suite({match: run.name}).run(file);
			const {verdict, notes = [], differences = []} = results.at(-1) ?? {};
			if (verdict === 'passed') {
				workspace.client.notify(`Saved, and it passes: cnx test ${file}`);
			} else {
				const cause = notes[0]?.split('\n', 1)[0] ?? `a replay differs in: ${differences.map(({key}) => key).join(', ')}`;
				workspace.client.notify(`Saved in ${file}, but it does not pass (${cause}). The run may have used other windows, your profile, Rnd or the time.`, 'problem');
			}
		} catch (error) {
			workspace.fail(error);
		}

		workspace.surroundings.refresh();
	}
}
