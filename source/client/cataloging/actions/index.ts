import type {Action} from '../../actions/action.js';

export const catalogingActions: readonly Action[] = [];
