export {DialogStack} from './dialog-stack.js';
export type {ControlName, Dialog} from './dialog.js';
export {inputBox, messageBox, offerBox} from './standard-dialogs.js';
export type * from '../../task/dialog-state.js';
