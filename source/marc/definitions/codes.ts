import {dataTable, lazy} from '../../system/lazy.js';

export type Code = {readonly code: string; readonly meaning: string};

export type CodeListName = 'languages' | 'countries' | 'geographic-areas' | 'relators' | 'content-types' | 'media-types' | 'carrier-types';

const generatedLists = dataTable<Record<CodeListName, {current: Record<string, string>; obsolete: string[]}>>('code-lists');

/** Codes that are newer than the generated lists. Relators are never offered as a pick list, so they need no names. */
const newerRelators = 'anc aue aup cad cop dbd djo edd fon gdv gst ink ltr mka mup mxe nan onp pad pnc rap rxa sde sfx swd tad tau tlg tlh vfx waw wfs wft wts';

export const codeLists = lazy(() => {
	const lists = generatedLists();
	Object.assign(lists.languages.current, {cnr: 'Montenegrin'});
	Object.assign(lists.countries.current, {gg: 'Guernsey', im: 'Isle of Man', je: 'Jersey'});
	Object.assign(lists['geographic-areas'].current, {'e-gg': 'Guernsey', 'e-im': 'Isle of Man', 'e-je': 'Jersey'});
	Object.assign(lists.relators.current, Object.fromEntries(newerRelators.split(' ').map(code => [code, code])));
	lists.relators.obsolete.push('clb', 'grt', 'voc');
	return lists;
});

/** In the order of a printed list: blank, digits, letters, the fill character. */
export function listCodes(meanings: Record<string, string>): Code[] {
	return Object.entries(meanings).map(([code, meaning]) => ({code, meaning})).toSorted((a, b) => a.code < b.code ? -1 : 1);
}

export function standingOf(list: CodeListName, code: string): 'current' | 'obsolete' | 'unknown' {
	const {current, obsolete} = codeLists()[list];
	if (Object.hasOwn(current, code)) {
		return 'current';
	}

	return obsolete.includes(code) ? 'obsolete' : 'unknown';
}
