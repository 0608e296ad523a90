import {findAction} from '../../client/actions/index.js';
import {runAction} from '../../client/actions/keys/press-key.js';
import type {BatchReview} from '../../replay/batch/review.js';
import {countOf, withCommas} from '../../system/counts.js';
import type {Key} from '../../task/key.js';
import type {Task} from '../../task/task.js';
import type {Hint} from '../draw/hints.js';
import {span, type Line, type Size} from '../draw/line.js';
import {scrollOfWheel, stepOfKey, stepOfWheel} from '../movement.js';
import type {Panel} from '../panels/panel.js';
import {Reader} from '../panels/reader.js';
import type {MouseEvent} from '../terminal/input-decoder.js';
import type {Workspace} from '../workspace.js';
import {applyReview, askToFinish} from './finishing.js';
import {branchesOf, GroupTree} from './group-tree.js';
import {askForReport} from './report-form.js';
import {ReviewView} from './review-view.js';

const keyHelp = [
	['↑ ↓ PgUp PgDn', 'Choose a group or a record. Its changes are shown below the list.'],
	['Enter, → and ←', 'Open and close a group. On a record, Enter shows all of it, and → and ← then go to the next and the previous one.'],
	['r, a', 'Reject or accept the record, or every record of the group. A record is accepted or rejected whole.'],
	['Space', 'Switch between accepted and rejected.'],
	['Shift+R, Shift+A', 'Reject all, or accept all.'],
	['f, Esc', 'Finish: apply the accepted changes, or discard them all. Ctrl+Z in the list then takes them back.'],
	['Ctrl+S', 'Apply the accepted changes and save the file.'],
	['w', 'Write a report for a colleague: a page (.html) or a spreadsheet (.csv).'],
] as const;

/** The file stays as it is until the person has finished, so this takes every key and fills the desk. */
export class ReviewPanel implements Panel {
	private readonly tree: GroupTree;
	private readonly view: ReviewView;

	/** `listed` are the records that stand one by one below the groups. */
	constructor(private readonly workspace: Workspace, private readonly review: BatchReview, listed: readonly number[]) {
		const everyRecord = {heading: [span(`Record by record (${withCommas(listed.length)})`, 'title')], ids: listed};
		this.tree = new GroupTree([...branchesOf(review.groups.list()), everyRecord], () => {
			this.view.zoomTop = 0;
		});
		this.view = new ReviewView(review, this.tree);
	}

	draw(room: Size): Line[] {
		return this.view.draw(room);
	}

	status(): Line {
		return [span(`Nothing in ${this.review.target.name} changes until you finish.`, 'muted')];
	}

	hints(): Hint[] {
		const row = this.tree.current;
		const hint = (key: string, effect: string): Hint => [key, effect, () => {
			this.press(key);
		}];

		const verdict = row && this.view.verdictOf(row);
		const what = row?.id === undefined ? (row?.branch.group ? ' group' : ' all') : '';
		const deciding = [
			...verdict === 'accepted' || verdict === 'mixed' ? [hint('r', `reject${what}`)] : [],
			...verdict === 'rejected' || verdict === 'mixed' ? [hint('a', `accept${what}`)] : [],
		];
		if (this.view.zoomTop !== undefined) {
			return [...deciding, ['←→', 'previous, next record'], ['↑↓', 'scroll'], hint('Esc', 'back to the list')];
		}

		const opening = row?.id === undefined ? (row && this.tree.isOpen(row.branch) ? 'close' : 'open') : 'see all';
		return [...deciding, hint('Enter', opening), hint('f', 'finish'), hint('F1', 'help'), hint('w', 'report'), hint('R', 'reject all'), hint('A', 'accept all'), ['↑↓', 'choose']];
	}

	key({chord, text}: Key): boolean {
		this.press(chord === 'Text' ? text ?? '' : chord);
		return true;
	}

	mouse(event: MouseEvent): void {
		if (this.view.zoomTop === undefined) {
			this.tree.move(stepOfWheel(event));
		} else {
			this.view.zoomTop += scrollOfWheel(event);
		}
	}

	/** `name` is a chord, or a typed character. */
	private press(name: string): void {
		if (!this.zoomKey(name) && !this.tree.key(name)) {
			this.commandKey(name);
		}
	}

	private zoomKey(name: string): boolean {
		const {view} = this;
		const step = stepOfKey(name, view.zoomHeight);
		if (view.zoomTop === undefined) {
			return false;
		}

		if (step !== undefined) {
			view.zoomTop = Math.max(0, Math.min(view.zoomTop + step, Number.MAX_SAFE_INTEGER));
		} else if (name === 'Left' || name === 'Right') {
			this.tree.moveInBranch(name === 'Left' ? -1 : 1);
			view.zoomTop = 0;
		} else if (name === 'Enter' || name === 'Esc') {
			view.zoomTop = undefined;
		} else {
			return false;
		}

		return true;
	}

	private commandKey(name: string): void {
		const {workspace, review} = this;
		const row = this.tree.current;
		const ids = row?.id === undefined ? row?.branch.ids ?? [] : [row.id];
		if (['a', 'r', ' '].includes(name)) {
			this.decide(ids, name === ' ' ? row && this.view.verdictOf(row) !== 'accepted' : name === 'a');
		} else if (name === 'A' || name === 'R') {
			this.decide(review.ids, name === 'A');
		} else if (['f', 'F', 'Esc', 'Ctrl+C', 'Ctrl+W'].includes(name)) {
			workspace.run(this.finish(askToFinish(workspace, review)));
		} else {
			switch (name) {
				case 'Ctrl+Q': {
					workspace.run(this.finish(askToFinish(workspace, review), 'file.exit'));

					break;
				}

				case 'Ctrl+S': {
					workspace.run(this.finish(applyReview(workspace, review), 'file.save'));

					break;
				}

				case 'w':
				case 'W': {
					workspace.run(this.writeReport());

					break;
				}

				case 'F1':
				case '?': {
					workspace.open(new Reader(workspace, 'The review', [{title: 'Every change is accepted until you reject it.', entries: keyHelp}]));

					break;
				}
 // No default
			}
		}
	}

	private decide(ids: readonly number[], accepts = false): void {
		const {review, workspace: {client}} = this;
		const count = ids.filter(id => review.offered.has(id)).length;
		review.decide(ids, accepts);
		this.view.forgetVerdicts();
		const which = ids.length === 1 ? `record ${ids[0]}` : countOf(count, 'record');
		client.notify(count === 0 ? 'There is no change here to accept or reject.' : `${accepts ? 'Accepted' : 'Rejected'} ${which}.`);
	}

	private writeReport(): Task<boolean> {
		const {review} = this;
		const resultOf = (id: number) => ({...review.resultOf(id), isRejected: review.rejected.has(id)});
		return askForReport(this.workspace, {
			job: 'run', title: review.title, name: `${review.target.name.replace(/\.\w+$/, '')}-changes`, ids: review.ids, resultOf,
		});
	}

	/** `ending` gives whether the review is over. The action then follows. */
	private * finish(ending: Task<boolean>, actionId = ''): Task {
		const {workspace, workspace: {client}} = this;
		if (yield * ending) {
			workspace.close(this);
			const action = findAction(actionId);
			yield * action ? runAction(client, action) : [];
		}
	}
}
