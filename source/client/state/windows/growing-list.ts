import type {Task} from '../../../task/task.js';
import type {ListSource, ListWindow} from './list-window.js';

/** A list whose further entries have to be waited for. */
export type GrowingList = ListSource & {
	/** The task that adds entries, if the view has come near enough to the end to need them. */
	grow(list: ListWindow, lastShown: number): Task | undefined;
	/** The next or the previous page, as a list of its own. */
	fetchPage(step: -1 | 1): Task<ListSource | undefined>;
};

export const isGrowing = (source: ListSource | undefined): source is GrowingList => source !== undefined && 'grow' in source;
