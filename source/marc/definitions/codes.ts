import {dataTable} from '../data-table.js';

export type Code = {readonly code: string; readonly meaning: string};

export type CodeListName = 'languages' | 'countries' | 'geographic-areas' | 'relators' | 'content-types' | 'media-types' | 'carrier-types';

export const codeLists = dataTable<Record<CodeListName, {current: Record<string, string>; obsolete: string[]}>>('code-lists');

/** In the order of a printed list: blank, digits, letters, the fill character. */
export function listCodes(meanings: Record<string, string>): Code[] {
	return Object.entries(meanings).map(([code, meaning]) => ({code, meaning})).sort((a, b) => a.code < b.code ? -1 : 1);
}

export function standingOf(list: CodeListName, code: string): 'current' | 'obsolete' | 'unknown' {
	const {current, obsolete} = codeLists()[list];
	if (Object.hasOwn(current, code)) {
		return 'current';
	}

	return obsolete.includes(code) ? 'obsolete' : 'unknown';
}
