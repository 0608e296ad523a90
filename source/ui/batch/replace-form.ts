// Find and replace in many records of a file, through the review.
import {showForm} from '../../client/state/forms.js';
import type {MarcRecord} from '../../marc/record.js';
import {BatchReview} from '../../replay/batch/review.js';
import {BatchTarget} from '../../replay/batch/target.js';
import {replacer, type Replacement} from '../../review/replace.js';
import {countOf} from '../../system/counts.js';
import type {Task} from '../../task/task.js';
import type {Workspace} from '../workspace.js';
import {reviewEach} from './review-each.js';
import {scopesOf, type FileList} from './scope.js';

export class ReplaceForm {
	private last: Partial<Replacement> = {};

	constructor(private readonly workspace: Workspace) {}

	* show(onTop: FileList): Task {
		const {last, workspace} = this;
		const scopes = scopesOf(onTop);
		let plan: {ids: number[]; replace: (record: MarcRecord) => MarcRecord} | undefined;
		yield * showForm({
			title: 'Find and Replace in Many Records',
			fields: {
				find: {kind: 'text', label: 'Fi&nd', value: last.find},
				replace: {kind: 'text', label: 'Replace &with', value: last.replace},
				tags: {kind: 'text', label: '&Tags', value: last.tags},
				codes: {kind: 'text', label: '&Subfields', value: last.codes},
				matchCase: {kind: 'check', label: 'Match &case', value: last.matchCase},
				wholeWords: {kind: 'check', label: 'W&hole words only', value: last.wholeWords},
				scope: {kind: 'options', label: '&In', items: scopes.map(({label}) => label)},
			},
			note: 'Tags: 245, 6XX or 700-730. Subfields: a, x. Leave them empty for all. You will review the changes first.',
			buttons: ['&Review'],
			submit: replacement => {
				this.last = replacement;
				plan = {replace: replacer(replacement), ids: scopes[replacement.scope]?.ids() ?? []};
			},
		});
		if (!plan) {
			return;
		}

		const {ids, replace} = plan;
		const review = new BatchReview('Find and replace', new BatchTarget(onTop.file), ids.length);
		yield * reviewEach(workspace, review, {
			ids,
			listed: () => [...review.offered],
			work(id, record) {
				review.add(id, record, replace(record));
			},
		});
		if (review.offered.size === 0) {
			workspace.client.notify(`Found no "${this.last.find}" to replace in ${countOf(ids.length, 'record')}.`, 'problem');
		}
	}
}
