// The flag of every command that reads records.
import type {AnyFlags} from 'meow';
import {parseEncoding} from '../marc/files/index.js';
import {parseFlag} from './replay-flags.js';

export const encodingFlag = {encoding: {type: 'string'}} as const satisfies AnyFlags;

/** For the help, after `--encoding NAME`. */
export const encodingHelp = 'How the records are encoded, such as windows-1251 or marc8';

export const encodingOf = ({encoding}: {encoding?: string | undefined}): string | undefined => parseFlag('encoding', encoding, parseEncoding);
