// Writes a run that has been made, on screen for one, as a case for `cnx test`.
import fs from 'node:fs';
import path from 'node:path';
import {isMap, isScalar, YAMLMap} from 'yaml';
import type {MarcRecord} from '../../marc/record.js';
import type {MacroSource} from '../../oml/index.js';
import {packagePath} from '../../system/package-path.js';
import {liesIn} from '../../system/real-path.js';
import {onFile} from '../../system/user-error.js';
import type {Answer} from '../answers.js';
import {formatLocalTime} from '../clock.js';
import {readText} from '../fixtures.js';
import {CaseDocument} from './case-document.js';
import {formatVersion, setupKeys} from './case-schema.js';
import {expectationOf, plainLineEnds, type CaseResult} from './expectation.js';
import {recordText} from './record-text.js';

export type SavedRun = {
	readonly name: string;
	readonly macro: MacroSource;
	/** The top record, or those of the list, as they stood before the run. */
	readonly records: readonly MarcRecord[];
	readonly list?: boolean;
	/** The entries of the list that were selected, from 1. */
	readonly marked?: readonly number[];
	/** The `ItemType` of the record's window. */
	readonly window?: number;
	/** As `describePlacement` gives them. */
	readonly cursor?: string;
	readonly select?: string;
	readonly clipboard?: string;
	readonly precomposed?: boolean;
	/** When the run began. */
	readonly now: Date;
	readonly answers: readonly Answer[];
	readonly result: CaseResult;
};

const isInBook = ({name, path: file}: MacroSource) => name !== file && name.includes('!');

const nameWithoutPath = (macro: MacroSource) => isInBook(macro) ? macro.name : path.basename(macro.name);

/** A bundled macro and one that is copied go by their names, so that the test still runs once the package or the profile has moved. */
function referenceTo(macro: MacroSource, testFile: string, copied: readonly MacroSource[]): string {
	const {name, path: file} = macro;
	if (file === undefined || copied.some(other => other.name === name) || (isInBook(macro) && liesIn(packagePath('macros'), file))) {
		return nameWithoutPath(macro);
	}

	const relative = (target: string) => path.relative(path.dirname(testFile), target).split(path.sep).join('/');
	if (!isInBook(macro)) {
		return relative(file);
	}

	const book = path.resolve(/\.mbk$/i.test(file) ? file : path.dirname(file));
	return `${path.posix.join(relative(path.dirname(book)), path.basename(book))}${name.slice(name.indexOf('!'))}`;
}

/** A file of one case holds it at the top. To make room for another, it moves down into `cases`. */
function nestOnlyCase({yaml}: CaseDocument): void {
	const only = new YAMLMap();
	if (isMap(yaml.contents)) {
		const staysOnTop = ({key}: {key: unknown}) => isScalar(key) && (key.value === 'version' || key.value === 'copies');
		only.items = yaml.contents.items.filter(item => !staysOnTop(item));
		yaml.contents.items = yaml.contents.items.filter(item => staysOnTop(item));
	}

	yaml.set('cases', yaml.createNode(only.items.length > 0 ? [only] : []));
}

function addCase({yaml, file}: CaseDocument, run: SavedRun, copied: readonly MacroSource[]): void {
	const given = run.records;
	const written = {
		name: run.name,
		macro: referenceTo(run.macro, file, copied),
		record: given.length > 0 ? recordText(given) : undefined,
		list: run.list,
		marked: run.marked && yaml.createNode(run.marked, {flow: true}),
		window: run.window,
		cursor: run.cursor,
		select: run.select,
		clipboard: run.clipboard === '' ? undefined : run.clipboard,
		precomposed: run.precomposed ? true : undefined,
		now: formatLocalTime(run.now),
		answers: run.answers.length > 0 ? run.answers : undefined,
	};
	const used = Object.entries(written).filter(([, value]) => value !== undefined);
	// What the file gives all its cases was no part of this run.
	const unwanted = setupKeys.filter(key => yaml.has(key) && !used.some(([name]) => name === key)).map(key => [key, null]);
	const expect = expectationOf(run.result.failure ? {...run.result, records: given, topRecord: undefined} : run.result, given);
	yaml.addIn(['cases'], yaml.createNode(Object.fromEntries([...used, ...unwanted, ['expect', expect]]), {aliasDuplicateObjects: false}));
}

/**
Creates the file, or adds the cases to those in it. `copied` are the macros that the file is to carry a copy of.
A fault, such as a file that is not a test file, is a UserError.
*/
export function saveTestCases(file: string, runs: readonly SavedRun[], copied: readonly MacroSource[] = []): void {
	const document = new CaseDocument(file, fs.existsSync(file) ? readText(file) : `version: ${formatVersion}\n`);
	if (!document.read().cases) {
		nestOnlyCase(document);
	}

	for (const run of runs) {
		addCase(document, run, copied);
	}

	for (const macro of copied) {
		document.set(['copies', nameWithoutPath(macro)], plainLineEnds(macro.text));
	}

	onFile('write', file, () => fs.mkdirSync(path.dirname(file), {recursive: true}));
	document.save();
}
