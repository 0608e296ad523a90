// What a macro's codes above 127 mean in a record. In a dialog or a file they are Windows-1252; see ansi.ts.

/** Runs of consecutive codes: the first code, and the characters from there on. */
const runs: Array<[number, string]> = [
	[128, '⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻'],
	[144, '₀₁₂₃₄₅₆₇₈₉₍₎₊₋°ß€ŁØĐÞÆŒʹ·♭®±ƠƯʼ'],
	[176, 'ʻłøđþæœʺı£ð'],
	[188, 'ơưℓ'],
	[200, '¿¡©℗♯'],
	[223, 'ǂ\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030C\u030A\uFE20\uFE21\u0315\u030B\u0310'],
	[240, '\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031C\u032E\uFE22\uFE23∎'],
	[254, '\u0313'],
];

/** The characters above ASCII, by their codes. */
export const macroCharacters: ReadonlyMap<number, string> = new Map(runs.flatMap(([first, text]) => [...text].map((character, index) => [first + index, character] as const)));
