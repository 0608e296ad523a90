import type {ListWindow} from './list-window.js';
import type {RecordWindow} from './record-window.js';

export type Window = RecordWindow | ListWindow;

/** The open windows. They are numbered in order of opening: raising one does not renumber them, and closing one does. */
export class WindowStack {
	private stack: Window[] = [];
	/** From the bottom to the top. */
	private raised: Window[] = [];

	get all(): readonly Window[] {
		return this.stack;
	}

	get top(): Window | undefined {
		return this.raised.at(-1);
	}

	/** The top window if it is a list, or else the list that the top record was opened from. */
	get activeList(): ListWindow | undefined {
		const {top} = this;
		const list = top?.kind === 'record' ? top.list : top;
		return list && this.stack.includes(list) ? list : undefined;
	}

	/** Shows a window beside those that are open. */
	add(window: Window): void {
		this.stack.push(window);
		this.raised.push(window);
	}

	/** Shows a window in place of the open one of its type, unless that is pinned, kept or edited. */
	open(window: Window): void {
		const replaced = this.raised.findLast(other => other.itemType === window.itemType && !other.isPinned && !other.isKept && !other.isEdited);
		if (replaced) {
			this.close(replaced);
		}

		this.add(window);
	}

	/** Gives a window's number to another, which comes to the top. */
	swap(old: Window, window: Window): void {
		this.stack = this.stack.map(other => other === old ? window : other);
		this.raised = [...this.raised.filter(other => other !== old), window];
	}

	raise(window: Window): void {
		this.swap(window, window);
	}

	close(window: Window): void {
		this.stack = this.stack.filter(other => other !== window);
		this.raised = this.raised.filter(other => other !== window);
	}
}
