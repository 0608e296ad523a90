import {foldName} from '../system/file-name.js';
import {loadPackage} from '../system/load-package.js';

const mostShown = 8;

export function listNames(names: readonly string[]): string {
	return names.slice(0, mostShown).join(', ') + (names.length > mostShown ? ` and ${names.length - mostShown} more` : '');
}

/** ` Did you mean …?` with the nearest candidates, or nothing if none is near. A candidate is compared by `keyOf`. */
export function didYouMean(name: string, candidates: readonly string[], keyOf = (candidate: string) => candidate): string {
	const {distance} = loadPackage('fastest-levenshtein');
	const wanted = foldName(name);
	const near = [...new Set(candidates)]
		.map(candidate => ({candidate, key: foldName(keyOf(candidate))}))
		.map(({candidate, key}) => ({candidate, key, edits: distance(wanted, key)}))
		.filter(({key, edits}) => edits <= Math.max(1, Math.min(3, wanted.length / 3)) || (wanted.length > 3 && key.includes(wanted)))
		.toSorted((first, second) => first.edits - second.edits);
	return near.length === 0 ? '' : ` Did you mean ${near.slice(0, 3).map(({candidate}) => candidate).join(' or ')}?`;
}
