import {distance} from 'fastest-levenshtein';

const longestName = 60;

/** What to add to a message about an unknown name. The tolerance is the share of its letters that may be wrong. */
export function didYouMean(unknown: string, names: Iterable<string>, tolerance: number, comparedPart = (name: string) => name): string {
	const id = unknown.toLowerCase();
	let nearest: string | undefined;
	let least = id.length > longestName ? 0 : Math.floor(id.length * tolerance) + 1;
	for (const name of names) {
		const part = comparedPart(name);
		const difference = Math.abs(part.length - id.length) < least ? distance(id, part.toLowerCase()) : least;
		if (difference < least && name.toLowerCase() !== id) {
			[nearest, least] = [name, difference];
		}
	}

	return nearest ? `. Did you mean ${nearest}?` : '';
}

/** The name that `didYouMean` put at the end of a message. */
export const suggestionIn = (message: string) => /\. Did you mean (.+)\?$/.exec(message)?.[1];
