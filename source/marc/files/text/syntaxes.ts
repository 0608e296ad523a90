import type {TextFormat} from '../file-format.js';
import {json} from './json.js';
import {line} from './line.js';
import {mrk} from './mrk.js';
import type {Syntax} from './syntax.js';
import {xml} from './xml.js';

export const syntaxes: Record<TextFormat, Syntax> = {
	xml, mrk, json, line,
};
