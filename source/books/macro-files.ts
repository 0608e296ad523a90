// Tells macros from what else lies in a folder: read-me files, pictures, data tables and tests.
import path from 'node:path';

const macroExtensions = new Set(['.bas', '.oml', '.sbl', '.src']);

const otherExtensions = new Set([
	'bak bin csv dat db des doc docx gif htm html ini jpeg jpg js json lock log marc mbk md mrc mrk orig pdf png py',
	'rst rtf sh svg swp tmp ts tsv xls xlsx xml yaml yml zip',
].join(' ').split(' ').map(extension => `.${extension}`));

const startOfMacro = new RegExp(String.raw`^[ \t]*(?:${[
	String.raw`'[ \t]*(?:macroname[ \t]*:|\$include)`,
	String.raw`sub[ \t]+main\b|(?:sub|function)[ \t]+[a-z]\w*[%&!#@$]?\(`,
	String.raw`declare[ \t]+(?:sub|function)[ \t]`,
	String.raw`end[ \t]+(?:sub|function|type)[ \t]*$`,
	String.raw`option[ \t]+(?:explicit|compare|base)\b`,
	String.raw`(?:global[ \t]+)?const[ \t]+\w+[%&!#@$]?[ \t]*(?:=|as[ \t])`,
	String.raw`global[ \t]+\w+(?:[%&!#@$]|[ \t]+as[ \t])`,
].join('|')})`, 'im');

const extensionOf = (file: string) => path.extname(file).toLowerCase();

export const isBookFile = (file: string) => extensionOf(file) === '.mbk';

export const hasMacroExtension = (file: string) => macroExtensions.has(extensionOf(file));

/** Whether a file is worth reading to find out. */
export function mayBeMacro(file: string): boolean {
	return !/^[.#]|~$|^(?:readme|licen[cs]e)(?:\.txt)?$/i.test(file) && !otherExtensions.has(extensionOf(file));
}

export const readsLikeMacro = (text: string) => startOfMacro.test(text);

/** `Fix.bas` holds the macro `Fix`. */
export const macroNameOf = (file: string) => path.parse(file).name;
