// Runs a macro on many records of a file, and opens the review.
import {showForm} from '../../client/state/forms.js';
import type {MacroSource, Program} from '../../oml/index.js';
import {subjectOf} from '../../replay/batch/macro-subject.js';
import {RecordRunner} from '../../replay/batch/record-runner.js';
import {BatchReview} from '../../replay/batch/review.js';
import {RunSamples} from '../../replay/batch/samples.js';
import {ScreenCrew} from '../../replay/batch/screen-job.js';
import {BatchTarget} from '../../replay/batch/target.js';
import {tuneEngine} from '../../replay/jobs/engine-settings.js';
import type {Task} from '../../task/task.js';
import {shortMacroName} from '../status/action-hints.js';
import type {Workspace} from '../workspace.js';
import {fileListOnTop, scopesOf, type FileList} from './scope.js';
import {reviewEach} from './review-each.js';

type Plan = {readonly ids: readonly number[]; readonly reusesAnswers: boolean};

const recordsWorthTuningFor = 1000;

export class MacroBatch {
	/** `onRun` gets the runs that a test could be made of. */
	constructor(private readonly workspace: Workspace, private readonly onRun: (samples: RunSamples) => void) {}

	/** What a macro's key does. On a file's list it may offer a batch; `insists` offers one for any macro. */
	* start(source: MacroSource, insists = false): Task {
		const {client} = this.workspace;
		const program = client.listWindow && this.compile(source);
		const subject = program && subjectOf(program.sources);
		const onTop = fileListOnTop(client);
		if (program && onTop && (insists || subject === 'record' || (subject === 'none' && onTop.list.marked.size > 0))) {
			const plan = yield * this.askForPlan(onTop, source, subject === 'list');
			if (plan !== 'once') {
				yield * plan ? this.run(onTop, source, program, plan) : [];
				return;
			}
		} else if (subject === 'record') {
			client.notify('This macro works on a record. Open one with Enter, or open a MARC file to run it on many.');
		}

		yield * client.engine.runMacro(client, source);
	}

	/** The debugger may have left its mode on. A macro that does not compile is left to the ordinary run, which shows its errors. */
	private compile(source: MacroSource): Program | undefined {
		const {macros} = this.workspace;
		macros.mode = {};
		return macros.check(source).program;
	}

	private * askForPlan(onTop: FileList, source: MacroSource, walksList: boolean): Task<Plan | 'once' | undefined> {
		const scopes = scopesOf(onTop);
		let plan: Plan | 'once' | undefined;
		yield * showForm({
			title: `Run ${shortMacroName(source.name)} on Many Records`,
			fields: {
				scope: {
					kind: 'options', label: 'Run &on', items: [...scopes.map(({label}) => label), 'The list itself, once, with no review'], value: walksList ? scopes.length : 0,
				},
				asking: {kind: 'options', label: '&Dialogs', items: ['Ask me once, and reuse my answers', 'Ask me for each record']},
			},
			note: 'You will review the changes before they go into the file. Exports, saves and files that the macro writes happen at once, and Undo cannot take them back.',
			buttons: ['&Run'],
			submit({scope, asking}) {
				const ids = scopes[scope]?.ids();
				plan = ids ? {ids, reusesAnswers: asking === 0} : 'once';
			},
		});
		return plan;
	}

	private * run({file}: FileList, source: MacroSource, program: Program, {ids, reusesAnswers}: Plan): Task {
		const {workspace} = this;
		const review = new BatchReview(shortMacroName(source.name), new BatchTarget(file), ids.length);
		const runner = new RecordRunner(workspace.client, {source, program, reusesAnswers});
		const samples = new RunSamples(workspace.client, source, review);
		this.onRun(samples);
		const crew = new ScreenCrew(runner, {macros: workspace.macros, ids, entryOf: id => review.target.entry(id, review.target.record(id))});
		if (ids.length > recordsWorthTuningFor) {
			tuneEngine();
		}

		try {
			yield * reviewEach(workspace, review, {
				ids,
				askingNote: reusesAnswers ? 'Your answer is reused for the other records.' : 'Your answer is for this record only.',
				listed: () => review.ids,
				* work(id, record) {
					const run = yield * crew.run(review.target.entry(id, record));
					const effects = [...run.effects, ...review.target.setStatus(id, run.status)];
					const startsGroup = review.add(id, record, run.record, {...run, effects});
					samples.add(id, record, run, startsGroup);
				},
				onStop() {
					review.lasting.add(runner.unfinishedEffects);
				},
			});
		} finally {
			void crew.stop();
		}
	}
}
