import type {MarcRecord} from '../../marc/record.js';
import type {BatchReview} from '../../replay/batch/review.js';
import {countOf} from '../../system/counts.js';
import type {Task} from '../../task/task.js';
import type {Workspace} from '../workspace.js';
import {ProgressPanel} from './progress-panel.js';
import {ReviewPanel} from './review-panel.js';

type BatchWork = {
	readonly ids: readonly number[];
	readonly askingNote?: string;
	/** Adds the record's result to the review. */
	work(id: number, record: MarcRecord): void | Task;
	/** The records to list one by one, once the work is done. */
	listed(): readonly number[];
	onStop?(): void;
};

/** Works on each record under a progress bar, and opens the review. A batch that is stopped is reviewed as far as it got. */
export function * reviewEach(workspace: Workspace, review: BatchReview, {ids, work, listed, askingNote, onStop}: BatchWork): Task {
	const progress = new ProgressPanel(workspace, {
		title: review.title, ids, askingNote, recordOf: id => review.target.record(id), summary: () => review.tally.summary,
	});
	try {
		yield * progress.cover(work);
	} finally {
		const isStopped = review.ids.length < ids.length;
		if (isStopped) {
			onStop?.();
		}

		if (review.hasAnythingToShow) {
			workspace.client.notice = undefined;
			workspace.open(new ReviewPanel(workspace, review, listed()));
		} else {
			workspace.client.notify(isStopped ? `Stopped after ${countOf(review.ids.length, 'record')}. Nothing was changed.` : `${review.label} changed nothing in ${countOf(ids.length, 'record')}.`);
		}
	}
}
