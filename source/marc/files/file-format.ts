// The one table of formats. Help texts, messages and pickers are made from it.
import path from 'node:path';
import {UserError} from '../../system/user-error.js';

/** Each format's name is also its usual extension. These are its other names and extensions. */
const aliases = {
	mrc: ['marc', 'dat'],
	marc8: ['mrc8', 'marc-8'],
	xml: ['marcxml'],
	mrk: ['mrk8'],
	json: ['jsonl', 'ndjson'],
	line: [],
} satisfies Record<string, string[]>;

/** The text forms that are read but not written, by the extension of their rejects files. */
export const readOnlyForms = {seq: 'Aleph sequential', txt: 'text copied from a MARC display'};

const packedExtensions = ['gz', 'tgz', 'tar', 'zip'];

export type FileFormat = keyof typeof aliases;
export type TextFormat = Exclude<FileFormat, 'mrc' | 'marc8'>;
export type ReadOnlyFormat = keyof typeof readOnlyForms;
/** What a record may have been read from. */
export type SourceFormat = FileFormat | ReadOnlyFormat;
export type TextSourceFormat = TextFormat | ReadOnlyFormat;

const isFileFormat = (name: string): name is FileFormat => Object.hasOwn(aliases, name);
const fileFormats = Object.keys(aliases).filter(name => isFileFormat(name));
const namesOf = (format: FileFormat): string[] => [format, ...aliases[format]];
const orList = (names: readonly string[]) => `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`;

/** `mrc, marc8, ... or line`. */
export const formatList = orList(fileFormats);

/** `.mrc, .marc8, ... or .line`. */
export const extensionList = orList(fileFormats.map(format => `.${format}`));

/** The extensions of the files that may hold records, each with its dot. */
export const readExtensions: readonly string[] = [...fileFormats.flatMap(format => namesOf(format)), ...Object.keys(readOnlyForms), ...packedExtensions].map(name => `.${name}`);

const formatNamed = (name: string) => fileFormats.find(format => namesOf(format).includes(name.toLowerCase()));

export const isTextFormat = <Format extends SourceFormat>(format: Format): format is Exclude<Format, 'mrc' | 'marc8'> => format !== 'mrc' && format !== 'marc8';

export const isReadOnly = (format: SourceFormat): format is ReadOnlyFormat => !isFileFormat(format);

export const hasPackedName = (file: string): boolean => packedExtensions.includes(path.extname(file).slice(1).toLowerCase());

/** The format that a file's extension names, if it names one. */
export function formatOfPath(file: string): FileFormat | undefined {
	return formatNamed(path.extname(file).slice(1));
}

/** The format that a user named; an unknown name is a UserError. */
export function parseFormat(name: string): FileFormat {
	const format = formatNamed(name);
	if (!format) {
		throw new UserError(`Unknown format "${name}". Give ${formatList}.`);
	}

	return format;
}
