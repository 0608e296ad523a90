// Reformat, saving and exporting link a row in another script to the romanized row below it.
import {isAuthority} from '../marc/record.js';
import type {Editor} from './editor.js';
import {isAlternate, pairRows} from './linkage.js';
import {areParallel, isSingleTag} from './parallel-fields.js';
import {arePaired, type Row} from './row.js';
import {hasOtherScript} from './scripts.js';

function linkWhere(unlinked: readonly Row[], mayLink: (row: Row, next: Row) => boolean): readonly Row[] {
	const isFree = (row: Row) => !row.traits.link || !unlinked.some(other => other !== row && arePaired(other, row));
	let rows = unlinked;
	for (const [index, row] of unlinked.entries()) {
		const next = unlinked[index + 1];
		if (row.tag === next?.tag && !isAlternate(next) && areParallel(row, next) && mayLink(row, next) && isFree(row) && isFree(next)) {
			rows = pairRows(rows, index) ?? rows;
		}
	}

	return rows;
}

const isNewScript = ({opened}: Editor, {origin}: Row) => origin === undefined || !hasOtherScript(opened.fields[origin]?.content ?? '');

/**
Two fields that came with the record unlinked are taken for a pair only if it holds its title or main entry twice, as a copy of a Connexion window does.
In any other record they are two names, or two notes, that happen to be neighbors.
*/
export function linkScripts(editor: Editor, rows: readonly Row[]): readonly Row[] {
	const singleTags = editor.opened.fields.map(({tag}) => tag).filter(tag => isSingleTag(tag));
	const holdsPairs = new Set(singleTags).size < singleTags.length;
	return linkWhere(rows, (row, next) => holdsPairs || isNewScript(editor, row) || (next.origin === undefined && !row.tag.startsWith('5')));
}

/** Saving and exporting leave alone the fields that came with the record. */
export function linkNewScripts(editor: Editor): void {
	const content = editor.linkedContent;
	if (!isAuthority(content)) {
		editor.setContent({...content, rows: linkWhere(content.rows, row => isNewScript(editor, row))});
	}
}
