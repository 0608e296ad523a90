import type {Client} from '../../client/state/client.js';
import {Draft, isSameMacro} from '../../client/workbench/drafts/draft.js';
import {withPlainLineEnds} from '../../client/workbench/drafts/text-buffer.js';
import type {MacroSource, SourceLine} from '../../oml/index.js';
import type {Workspace} from '../workspace.js';
import {Debugger} from './editor/debugger.js';
import {EditorPanel} from './editor/editor-panel.js';

/** The macros that are open, with the editor and the debugger that work on them. */
export class Workbench {
	readonly client: Client;
	readonly debugger: Debugger;
	readonly editor: EditorPanel;
	drafts: readonly Draft[] = [];
	current: Draft | undefined;

	constructor(readonly workspace: Workspace) {
		this.client = workspace.client;
		this.debugger = new Debugger(this);
		this.editor = new EditorPanel(this);
	}

	findDraft(source: MacroSource): Draft | undefined {
		return this.drafts.find(({saved}) => isSameMacro(saved, source));
	}

	draftOf(source: MacroSource): Draft {
		return this.findDraft(source) ?? new Draft(source);
	}

	/** The open draft of a macro that is running or has failed, if its lines are the ones that ran. */
	draftThatRan(source: MacroSource): Draft | undefined {
		const draft = this.findDraft(source);
		if (draft && !draft.isEdited) {
			draft.reload(source.text);
		}

		return draft?.buffer.text === withPlainLineEnds(source.text) ? draft : undefined;
	}

	/** Puts a draft in the editor, and gives that the keys. */
	show(draft: Draft): void {
		this.drafts = this.drafts.includes(draft) ? this.drafts : [...this.drafts, draft];
		this.current = draft;
		this.editor.focus();
		if (!this.debugger.isRunning) {
			this.pickUpChanges(draft);
		}
	}

	/** Shows a line of a macro as it ran. Unsaved edits to that macro stay in a draft of their own. */
	showLine({source, line, column}: SourceLine & {column?: number}): void {
		const asSaved = {name: `${source.name} (as saved)`, text: source.text};
		const draft = this.draftThatRan(source) ?? (this.findDraft(source) ? this.draftThatRan(asSaved) ?? new Draft(asSaved) : new Draft(source));
		this.show(draft);
		draft.buffer.moveTo({line: line - 1, column: column ? column - 1 : Math.max(0, draft.buffer.lines[line - 1]?.search(/\S/) ?? 0)});
	}

	/** Follows a change on disk, unless that would lose edits. */
	pickUpChanges(draft: Draft): void {
		const {newerText, isEdited, saved: {name}} = draft;
		if (newerText !== undefined && isEdited) {
			this.client.notify(`${name} has changed on disk too. Saving will ask which to keep.`, 'problem');
		} else if (newerText !== undefined) {
			draft.reload(newerText);
			this.client.notify(`Read ${name} again: it changed on disk.`);
		}
	}

	close(draft: Draft): void {
		this.debugger.remains = undefined;
		this.drafts = this.drafts.filter(other => other !== draft);
		this.current = this.current === draft ? this.drafts.at(-1) : this.current;
		if (!this.current) {
			this.workspace.close(this.editor);
		}
	}
}
