import type {ReadOnlyFormat, TextFormat} from '../file-format.js';
import {aleph} from './aleph.js';
import {display} from './display/syntax.js';
import {json} from './json.js';
import {line} from './line.js';
import {mrk} from './mrk.js';
import type {ReadSyntax, Syntax} from './syntax.js';
import {xml} from './xml.js';

export const syntaxes: Record<TextFormat, Syntax> & Record<ReadOnlyFormat, ReadSyntax> = {
	xml, mrk, json, line, seq: aleph, txt: display,
};
