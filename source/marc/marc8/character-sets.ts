import {dataTable} from '../../system/lazy.js';

/** A set is named by the final byte of its escape sequence. */
export const ascii = 'B';
export const ansel = 'E';
export const eacc = '1';

type CharacterSet = {
	readonly final: string;
	/** By code, without the high bit that G1 adds. */
	readonly characters: ReadonlyMap<number, string>;
	readonly codes: ReadonlyMap<string, number>;
	/** Its combining marks, which MARC-8 puts before their letter. */
	readonly marks: string;
};

/** Consecutive characters by their first code, as in `xA1`. */
type Runs = Record<string, string>;

const singleByteTables = dataTable<Record<string, {runs: Runs; marks: string}>>('marc8');
const eaccRuns = dataTable<Runs>('marc8-eacc');
const sets = new Map<string, CharacterSet>();

function buildSet(final: string): CharacterSet {
	const {runs, marks} = final === eacc ? {runs: eaccRuns(), marks: ''} : singleByteTables()[final] ?? {runs: {}, marks: ''};
	const characters = new Map<number, string>();
	const codes = new Map<string, number>();
	for (const [first, run] of Object.entries(runs)) {
		let code = Number(`0${first}`) & 0x7F_7F_7F;
		for (const character of run) {
			characters.set(code, character);
			// EACC's variant forms share a Unicode character; the lowest code is the standard form.
			codes.set(character, codes.get(character) ?? code);
			code++;
		}
	}

	return {
		final, characters, codes, marks,
	};
}

/** An unknown set has no characters. */
export function characterSet(final: string): CharacterSet {
	const set = sets.get(final) ?? buildSet(final);
	sets.set(final, set);
	return set;
}
