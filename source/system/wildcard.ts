import {foldName} from './file-name.js';

export const hasWildcard = (name: string) => /[*?]/.test(name);

/** Only the latest `*` is ever retried, so no pattern is slow. */
function matches(pattern: string, name: string): boolean {
	let at = 0;
	let star = -1;
	let resume = 0;
	for (let index = 0; index < name.length;) {
		if (pattern[at] === '*') {
			star = at++;
			resume = index;
		} else if (pattern[at] === '?' || pattern[at] === name[index]) {
			at++;
			index++;
		} else if (star === -1) {
			return false;
		} else {
			at = star + 1;
			index = ++resume;
		}
	}

	return /^\**$/.test(pattern.slice(at));
}

/** As in DOS, a name with no extension also counts as ending in a dot: `*.*` matches everything. */
export function matchesWildcard(pattern: string, name: string): boolean {
	const folded = foldName(pattern);
	return matches(folded, foldName(name)) || (!name.includes('.') && matches(folded, `${foldName(name)}.`));
}
