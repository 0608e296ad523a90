import type {StatusAction} from '../../../catalog/status.js';
import type {Content} from '../../../editor/content.js';
import type {Editor} from '../../../editor/editor.js';

/** Linking two fields or controlling a heading changes no text. */
function hasSameText(first: Content, second: Content): boolean {
	return first.leader === second.leader
		&& first.rows.length === second.rows.length
		&& first.controls.length === second.controls.length
		&& first.rows.every((row, index) => row === second.rows[index] || row.text === second.rows[index]?.text)
		&& first.controls.every(({field}, index) => field.content === second.controls[index]?.field.content);
}

/** What the record said when each action was taken on it, so that a status is not claimed for later edits. */
export class ActionHistory {
	/** The statuses that came with the record are about this. */
	private opened: Content;
	private readonly taken = new Map<StatusAction, Content>();

	constructor(private readonly editor: Editor) {
		this.opened = editor.content;
	}

	note(action: StatusAction): void {
		this.taken.set(action, this.editor.content);
	}

	/** Undo makes it false again. */
	isEditedSince(action: StatusAction): boolean {
		return !hasSameText(this.taken.get(action) ?? this.opened, this.editor.content);
	}

	/** Makes a change that is no edit, such as giving the record its number. What was true before it stays true. */
	overlook(change: () => void): void {
		const before = this.editor.content;
		change();
		const follow = (content: Content) => hasSameText(content, before) ? this.editor.content : content;
		this.opened = follow(this.opened);
		for (const [action, content] of this.taken) {
			this.taken.set(action, follow(content));
		}
	}
}
