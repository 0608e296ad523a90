import {OmlError} from '../errors.js';
import {lowerCase} from './strings.js';

/** What one character may be: a code, or a table with a 1 for each code that matches. */
type Matcher = number | Uint8Array;

const fold = (code: number) => code >= 65 && code <= 90 ? code + 32 : code;

function listMatcher(list: string, ignoresCase: boolean): Uint8Array {
	const isNegated = list.length > 1 && list.startsWith('!');
	const table = new Uint8Array(256).fill(isNegated ? 1 : 0);
	for (let index = isNegated ? 1 : 0; index < list.length; index++) {
		const first = list.charCodeAt(index);
		if (list[index + 1] === '-' && index + 2 < list.length) {
			index += 2;
		}

		for (let code = first; code <= list.charCodeAt(index); code++) {
			table[ignoresCase ? fold(code) : code] = isNegated ? 0 : 1;
		}
	}

	return table;
}

const wildcards = new Map([['?', '\u0000-\u00FF'], ['#', '0-9']]);

/** The runs of matchers between the stars. */
function parsePattern(pattern: string, ignoresCase: boolean): Matcher[][] {
	let run: Matcher[] = [];
	const runs = [run];
	for (let index = 0; index < pattern.length; index++) {
		const character = pattern.charAt(index);
		let list = wildcards.get(character);
		if (character === '[') {
			const end = pattern.indexOf(']', index);
			if (end === -1) {
				throw new OmlError(93, 'a [ has no ]');
			}

			list = pattern.slice(index + 1, end);
			index = end;
		}

		if (character === '*') {
			run = [];
			runs.push(run);
		} else if (list === undefined) {
			run.push(ignoresCase ? fold(character.charCodeAt(0)) : character.charCodeAt(0));
		} else if (list) {
			run.push(listMatcher(list, ignoresCase));
		}
	}

	return runs;
}

const cacheSize = 1000;
const longestCached = 200;
const caches = {binary: new Map<string, Matcher[][]>(), text: new Map<string, Matcher[][]>()};

function cachedPattern(pattern: string, ignoresCase: boolean): Matcher[][] {
	const cache = ignoresCase ? caches.text : caches.binary;
	let runs = cache.get(pattern);
	if (!runs) {
		runs = parsePattern(pattern, ignoresCase);
		if (cache.size === cacheSize) {
			cache.clear();
		}

		if (pattern.length <= longestCached) {
			cache.set(pattern, runs);
		}
	}

	return runs;
}

function matchesAt(text: string, start: number, run: Matcher[]): boolean {
	let index = start;
	for (const matcher of run) {
		const code = text.charCodeAt(index++);
		if (typeof matcher === 'number' ? matcher !== code : matcher[code] !== 1) {
			return false;
		}
	}

	return true;
}

/** Takes the first place where each run fits, so it never backtracks, however many stars there are. */
export function isLike(subject: string, pattern: string, ignoresCase: boolean): boolean {
	const text = ignoresCase ? lowerCase(subject) : subject;
	const runs = cachedPattern(pattern, ignoresCase);
	const [first, last] = [runs[0]!, runs.at(-1)!];
	if (runs.length === 1) {
		return text.length === first.length && matchesAt(text, 0, first);
	}

	const end = text.length - last.length;
	let start = first.length;
	if (start > end || !matchesAt(text, 0, first) || !matchesAt(text, end, last)) {
		return false;
	}

	for (const run of runs.slice(1, -1)) {
		while (start + run.length <= end && !matchesAt(text, start, run)) {
			start++;
		}

		start += run.length;
	}

	return start <= end;
}
