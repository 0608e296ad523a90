import path from 'node:path';
import {UserError} from '../../system/user-error.js';

const fileFormats = ['mrc', 'marc8', 'xml', 'mrk', 'json', 'line'] as const;

export type FileFormat = typeof fileFormats[number];
export type TextFormat = Exclude<FileFormat, 'mrc' | 'marc8'>;

const aliases = new Map<string, FileFormat>([
	['marc', 'mrc'], ['dat', 'mrc'], ['mrc8', 'marc8'], ['marc-8', 'marc8'], ['marcxml', 'xml'], ['mrk8', 'mrk'], ['jsonl', 'json'], ['ndjson', 'json'],
]);

function formatNamed(name: string): FileFormat | undefined {
	const lowerCase = name.toLowerCase();
	return fileFormats.find(format => format === lowerCase) ?? aliases.get(lowerCase);
}

export const isTextFormat = (format: FileFormat): format is TextFormat => format !== 'mrc' && format !== 'marc8';

/** The format that a file's extension names, if it names one. */
export function formatOfPath(file: string): FileFormat | undefined {
	return formatNamed(path.extname(file).slice(1));
}

/** The format that a user named; an unknown name is a UserError. */
export function parseFormat(name: string): FileFormat {
	const format = formatNamed(name);
	if (!format) {
		throw new UserError(`Unknown format "${name}". The formats are ${fileFormats.join(', ')}.`);
	}

	return format;
}
