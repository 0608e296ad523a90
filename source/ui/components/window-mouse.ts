import type {MouseEvent} from '../terminal/input-decoder.js';
import type {Workspace} from '../workspace.js';

/** A window's mouse handler, which also takes the focus from a docked panel. */
export function windowMouse(workspace: Workspace, onMouse: (event: MouseEvent) => void): (event: MouseEvent) => void {
	return event => {
		if (event.mouse === 'press') {
			workspace.blurPanel();
		}

		// The cursor belongs to a macro for as long as it runs.
		if (workspace.runner.state === 'idle' || event.mouse.startsWith('wheel')) {
			onMouse(event);
		}
	};
}
