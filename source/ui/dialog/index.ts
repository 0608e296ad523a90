export {dialogHints, dialogInput, selectedText} from './dialog-input.js';
export {overlayDialog} from './draw-dialog.js';
