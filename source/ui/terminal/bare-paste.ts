// A Windows console may send a paste as if it were typed. No person types so much between two reads.
import type {Key} from '../../task/key.js';

const leastLength = 4;

export const pasteOf = (text: string): Key => ({chord: 'Paste', text: text.replaceAll(/\r\n?|\n/g, '\r\n')});

/** Whether a read holds only what a paste can: text, tabs and line ends. */
export const isPlainText = (text: string): boolean => /^[^\u0000-\u0008\u000B\u000C\u000E-\u001F\u007F]+$/.test(text);

/** A key that is held down repeats, and may pile up too. */
export const isPaste = (text: string): boolean => new Set(text).size > 1 && (text.length >= leastLength || /.[\r\n]+./.test(text));
