import {Buffer} from 'node:buffer';
import {OmlError} from '../errors.js';
import {hasTypedLetters} from '../typed-letters.js';
import {comparedForm, foldCode as fold} from './letter-case.js';

/** What one character may be: a code, or a table with a 1 for each code that matches. */
type Matcher = number | Uint8Array;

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

const wildcards = new Map([['?', listMatcher('\u0000-\u00FF', false)], ['#', listMatcher('0-9', false)]]);

/** The runs of matchers between the stars. */
function parsePattern(pattern: string, ignoresCase: boolean): Matcher[][] {
	let run: Matcher[] = [];
	const runs = [run];
	for (let index = 0; index < pattern.length; index++) {
		const character = pattern.charAt(index);
		if (character === '*') {
			run = [];
			runs.push(run);
		} else if (character === '[') {
			const end = pattern.indexOf(']', index);
			if (end === -1) {
				throw new OmlError(93, 'a [ has no ]');
			}

			if (end > index + 1) {
				run.push(listMatcher(pattern.slice(index + 1, end), ignoresCase));
			}

			index = end;
		} else {
			run.push(wildcards.get(character) ?? (ignoresCase ? fold(character.charCodeAt(0)) : character.charCodeAt(0)));
		}
	}

	return runs;
}

const longestShortRun = 50;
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

/** A typed letter that has no byte matches as this unassigned code does: by `?`, and by a list that leaves letters out. */
const unnamedLetter = 0x8F;

const fits = (matcher: Matcher, code: number) => typeof matcher === 'number' ? matcher === code : matcher[code > 0xFF ? unnamedLetter : code] === 1;

function matchesAt(text: string, start: number, run: Matcher[]): boolean {
	let index = start;
	for (const matcher of run) {
		if (!fits(matcher, text.charCodeAt(index++))) {
			return false;
		}
	}

	return true;
}

/** A bit for each matcher that takes the code. */
function maskFor(run: Matcher[], code: number): bigint {
	const bytes = Buffer.alloc((run.length >> 3) + 1);
	for (const [index, element] of run.entries()) {
		bytes[bytes.length - 1 - (index >> 3)]! |= Number(fits(element, code)) << (index & 7);
	}

	return BigInt(`0x${bytes.toString('hex')}`);
}

/** Tries all places at once: bit n tells that the first n + 1 matchers fit the text just read. One at a time could take seconds. */
function endOfLongRun(text: string, start: number, run: Matcher[]): number {
	const masks: bigint[] = [];
	const goal = 1n << BigInt(run.length - 1);
	let [index, matched] = [start, 0n];
	for (; index < text.length && matched < goal; index++) {
		const code = text.charCodeAt(index);
		masks[code] ??= maskFor(run, code);
		matched = ((matched << 1n) | 1n) & masks[code];
	}

	return matched < goal ? Infinity : index;
}

/** Where the first match of a run from `start` on ends; past the end of the text if there is none. */
function endOfRun(text: string, start: number, run: Matcher[]): number {
	if (run.length > longestShortRun) {
		return endOfLongRun(text, start, run);
	}

	let index = start;
	while (index + run.length <= text.length && !matchesAt(text, index, run)) {
		index++;
	}

	return index + run.length;
}

/** Takes the first place where each run fits, so it never backtracks, however many stars there are. */
export function isLike(subject: string, pattern: string, ignoresCase: boolean): boolean {
	const text = comparedForm(subject, ignoresCase);
	const runs = cachedPattern(hasTypedLetters(pattern) ? comparedForm(pattern, ignoresCase) : pattern, ignoresCase);
	const first = runs[0]!;
	const last = runs.at(-1)!;
	if (runs.length === 1) {
		return text.length === first.length && matchesAt(text, 0, first);
	}

	const end = text.length - last.length;
	let start = first.length;
	if (start > end || !matchesAt(text, 0, first) || !matchesAt(text, end, last)) {
		return false;
	}

	for (let index = 1; index < runs.length - 1; index++) {
		start = endOfRun(text, start, runs[index]!);
	}

	return start <= end;
}
