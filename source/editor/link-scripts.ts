// Reformat, saving and exporting link a row in another script to the romanized row below it.
import {isAuthority} from '../marc/record.js';
import type {Editor} from './editor.js';
import {isAlternate, pairRows} from './linkage.js';
import {areParallel, isSingleTag} from './parallel-fields.js';
import {arePaired, type Pair, type Row} from './row.js';
import {hasOtherScript} from './scripts.js';

/** The rows whose partner is there too. */
function pairedRows(rows: readonly Row[]): Set<Row> {
	const groups = new Map<Pair, Row[]>();
	for (const row of rows) {
		const pair = row.traits.link?.pair;
		if (pair) {
			groups.set(pair, [...groups.get(pair) ?? [], row]);
		}
	}

	return new Set([...groups.values()].flatMap(group => group.filter(row => group.some(other => other !== row && arePaired(other, row)))));
}

function linkWhere(unlinked: readonly Row[], mayLink: (row: Row, next: Row) => boolean): readonly Row[] {
	let paired: Set<Row> | undefined;
	const isFree = (row: Row) => {
		paired ??= pairedRows(unlinked);
		return !paired.has(row);
	};

	let rows: Row[] | undefined;
	for (let index = 0; index + 1 < unlinked.length; index++) {
		const row = unlinked[index]!;
		const next = unlinked[index + 1]!;
		if (row.tag === next.tag && !isAlternate(next) && areParallel(row, next) && mayLink(row, next) && isFree(row) && isFree(next)) {
			rows ??= [...unlinked];
			const both = rows.slice(index, index + 2);
			rows.splice(index, 2, ...pairRows(both, 0) ?? both);
		}
	}

	return rows ?? unlinked;
}

const isNewScript = ({content}: Editor, {origin}: Row) => origin === undefined || !hasOtherScript(content.source.fields[origin]?.content ?? '');

function repeatsSingleTag({content}: Editor): boolean {
	const singleTags = content.source.fields.map(({tag}) => tag).filter(tag => isSingleTag(tag));
	return new Set(singleTags).size < singleTags.length;
}

/**
Two fields that came with the record unlinked are taken for a pair only if it holds its title or main entry twice, as a copy of a Connexion window does.
In any other record they are two names, or two notes, that happen to be neighbors.
*/
export function linkScripts(editor: Editor, rows: readonly Row[]): readonly Row[] {
	let holdsPairs: boolean | undefined;
	return linkWhere(rows, (row, next) => {
		holdsPairs ??= repeatsSingleTag(editor);
		return holdsPairs || isNewScript(editor, row) || (next.origin === undefined && !row.tag.startsWith('5'));
	});
}

/** Saving and exporting leave alone the fields that came with the record. */
export function linkNewScripts(editor: Editor): void {
	const content = editor.linkedContent;
	if (!isAuthority(content)) {
		editor.setContent({...content, rows: linkWhere(content.rows, row => isNewScript(editor, row))});
	}
}
