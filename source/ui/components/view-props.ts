import type {Size} from '../draw/line.js';
import type {Workspace} from '../workspace.js';

/** What every part of the screen is given: the state to draw, and its room. */
export type ViewProps = {readonly workspace: Workspace; readonly size: Size};
