// How a command of the macro editor is declared. The keys, the hints, the help, the palette and the manual all read this.
import {getsThrough} from '../../../client/actions/keys/keymap.js';
import type {Client} from '../../../client/state/client.js';
import type {Draft} from '../../../client/workbench/drafts/draft.js';
import type {Workbench} from '../workbench.js';

export type EditorCommand = {
	readonly name: string;
	readonly keys: readonly string[];
	readonly help?: string;
	/** A word or two for the hint line, while no macro is paused and while one is; or for the editor's bottom edge. */
	readonly hints?: {readonly idle?: string; readonly paused?: string; readonly edge?: string};
	/** A command that changes the text also needs the macro to be idle. A macro that is paused or has failed has variables. */
	readonly needs?: 'idle' | 'paused' | 'writable' | 'variables';
	/** May return a Task, and may throw a Refusal or a UserError. */
	run(draft: Draft, bench: Workbench): unknown;
};

export type EditorCommandGroup = {readonly title: string; readonly commands: readonly EditorCommand[]};

/** The first of its keys that gets through the user's terminal. */
export const hintedKey = ({keys}: EditorCommand, client: Client): string | undefined => keys.find(key => getsThrough(client, key));

export function whyDisabled({needs}: Pick<EditorCommand, 'needs'>, bench: Workbench): string | undefined {
	if (bench.debugger.pause) {
		return needs === 'idle' || needs === 'writable' ? 'A macro is paused. Let it go on with F5, or stop it with Ctrl+C.' : undefined;
	}

	return needs === 'paused' || (needs === 'variables' && !bench.debugger.remains) ? 'No macro is paused.' : undefined;
}
