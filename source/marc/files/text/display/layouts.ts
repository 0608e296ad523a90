// The ways in which displays set out a data field's tag, indicators and data on a line.
import {fitsIndicators, placeIndicator} from '../../../definitions/indicators.js';

/** One way to read a line. */
export type LineReading = {
	readonly layout: string;
	readonly tag: string;
	readonly indicators: string;
	readonly data: string;
	/** MARC 21 has this field, with these indicators. */
	readonly fits: boolean;
};

/** Each has the first indicator, the second, and the data. In the last two, blanks cannot be counted on. */
const layouts: ReadonlyArray<readonly [name: string, afterTag: RegExp]> = [
	// 245 14 The title
	['usual', /^ ([\d _])([\d _])(?: |(?=[ǂ‡▼$|]))(.+)$/s],
	// 245 1 4 The title
	['spread', /^ ([\d _]) ([\d _]) (.+)$/s],
	// 24514The title
	['packed', /^([\d _])([\d _])(\S.*| +[ǂ‡▼$|].*)$/s],
	// The cells of a table
	['cells', /^ ?\t([\d _]?) ?\t([\d _]?) ?\t(.+)$/s],
	['loose', /^:?\s+([\d_])\s*([\d_])(?:\s+|(?=[ǂ‡▼$|]))(.+)$/s],
	['loose', /^:?\s+([\d_])()(?:\s+|(?=[ǂ‡▼$|]))(.+)$/s],
	['loose', /^:?\s+()()(.+)$/s],
];

export const startsWithDelimiter = (data: string): boolean => /^\s*(?:[ǂ‡▼|_]|\$\$?)[a-z\d]/.test(data);

/** Data that starts like this has been cut off too early. Connexion, and a display with no blanks, may have a number before the first delimiter. */
const leftoverIndicator = /^\s*(?:[\d_#\\] ?){1,2}\s*(?:[ǂ‡▼|$]a|(?<=\s)[‡▼|$][$a-z\d])|^[_#\\]+\d?[\s$|]/;

/** Every way to read a line as a data field; none if it starts with no tag. A tag of letters needs a delimiter to be taken for one. */
export function readingsOf(line: string): LineReading[] {
	const tag = /^(?:(?!00)\d{3}|[A-Z]{3})/.exec(line)?.[0];
	if (tag === undefined) {
		return [];
	}

	// Displays have many signs for a blank indicator.
	const rest = line.slice(3).replace(/^[\s\d:#^\\·_]{1,6}/, head => head.replaceAll(/[#^\\·]/g, '_'));
	return layouts.flatMap(([layout, pattern]) => {
		const [, first = '', second = '', found] = pattern.exec(rest) ?? [];
		const data = found === undefined ? '' : line.slice(-found.length);
		const isYear = layout === 'packed' && /^(?:1[5-9]|20)\d\d [^ǂ‡]*$/.test(line);
		if (data === '' || isYear || leftoverIndicator.test(data) || (!/\d/.test(tag) && !startsWithDelimiter(data))) {
			return [];
		}

		const given = layout === 'loose' && second === '' ? placeIndicator(tag, first.replace('_', '')) : first.padEnd(1) + second.padEnd(1);
		const indicators = given.replaceAll('_', ' ');
		return [{
			layout, tag, indicators, data, fits: fitsIndicators(tag, indicators),
		}];
	});
}

/** Whether a line could hardly be a sentence that starts with a number. */
export function isPlainlyField({layout, indicators, data, fits}: LineReading): boolean {
	if (/[ǂ‡▼][a-z\d]/.test(data) || /^\s*(?:\||\$\$?)[a-z]/.test(data)) {
		return fits || layout !== 'loose';
	}

	const isPacked = layout === 'packed' && !/^\d $/.test(indicators) && /^[\p{Lu}\p{Lo}"[(]/u.test(data);
	return fits && (isPacked || (layout !== 'packed' && layout !== 'loose') || /[$|][a-z]/.test(data));
}

const weightOf = ({fits, data}: LineReading) => 1 + Number(fits) + (data.startsWith(' ') ? 0 : 0.5) - (/^\p{Ll}/u.test(data) ? 0.25 : 0);

/** The layout that suits the lines best. */
export function commonLayout(lines: readonly LineReading[][]): string {
	const all = lines.flat();
	const total = (name: string) => all.filter(({layout}) => layout === name).reduce((sum, reading) => sum + weightOf(reading), 0);
	return ['usual', 'spread', 'packed', 'cells'].toSorted((first, second) => total(second) - total(first))[0] ?? '';
}

/** `isKept` says that every line has the common layout, so that its columns can be trusted even where they give wrong indicators. */
export function bestReading(readings: readonly LineReading[], common: string, isKept: boolean): LineReading | undefined {
	const own = readings.find(({layout}) => layout === common);
	if (own && (own.fits || isKept)) {
		return own;
	}

	// Indicators that are not valid are still indicators if a subfield or a wide gap follows them.
	const marked = readings.filter(({data}) => startsWithDelimiter(data));
	const likely = readings.filter(reading => reading.layout !== 'packed' || isPlainlyField(reading) || (readings.length === 1 && common === 'packed'));
	const candidates = marked.length > 0 ? marked : likely;
	return candidates.find(({fits}) => fits) ?? own ?? candidates.find(({layout}) => layout !== 'loose' || marked.length > 0);
}
