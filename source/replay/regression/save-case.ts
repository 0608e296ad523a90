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
import {expectationOf, type CaseResult} from './expectation.js';
import {recordText} from './record-text.js';

export type SavedRun = {
	readonly name: string;
	readonly macro: MacroSource;
	/** The top record as it stood before the run. */
	readonly record?: MarcRecord;
	/** The `ItemType` of its window. */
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

/** A bundled macro goes by its name, so that the test still runs once the package has moved. */
function referenceTo({name, path: file}: MacroSource, testFile: string): string {
	const isInBook = name !== file && name.includes('!');
	if (file === undefined || (isInBook && liesIn(packagePath('macros'), file))) {
		return name;
	}

	const relative = (target: string) => path.relative(path.dirname(testFile), target).split(path.sep).join('/');
	if (!isInBook) {
		return relative(file);
	}

	const book = path.resolve(/\.mbk$/i.test(file) ? file : path.dirname(file));
	return `${path.posix.join(relative(path.dirname(book)), path.basename(book))}${name.slice(name.indexOf('!'))}`;
}

/** A file of one case holds it at the top. To make room for another, it moves down into `cases`. */
function nestOnlyCase({yaml}: CaseDocument): void {
	const only = new YAMLMap();
	if (isMap(yaml.contents)) {
		const isVersion = ({key}: {key: unknown}) => isScalar(key) && key.value === 'version';
		only.items = yaml.contents.items.filter(item => !isVersion(item));
		yaml.contents.items = yaml.contents.items.filter(item => isVersion(item));
	}

	yaml.set('cases', yaml.createNode(only.items.length > 0 ? [only] : []));
}

/** Creates the file, or adds the case to those in it. A fault, such as a file that is not a test file, is a UserError. */
export function saveTestCase(file: string, run: SavedRun): void {
	const document = new CaseDocument(file, fs.existsSync(file) ? readText(file) : `version: ${formatVersion}\n`);
	if (!document.read().cases) {
		nestOnlyCase(document);
	}

	const given = run.record ? [run.record] : [];
	const {yaml} = document;
	const written = {
		name: run.name,
		macro: referenceTo(run.macro, file),
		record: run.record && recordText(given),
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
	onFile('write', file, () => fs.mkdirSync(path.dirname(file), {recursive: true}));
	document.save();
}
