import {distance} from 'fastest-levenshtein';

const longestName = 60;

/** What to add to a message about an unknown name. The tolerance is the share of its letters that may be wrong. */
export function didYouMean(id: string, names: Iterable<string>, tolerance: number): string {
	let nearest: string | undefined;
	let least = id.length > longestName ? 0 : Math.floor(id.length * tolerance) + 1;
	for (const name of names) {
		const difference = Math.abs(name.length - id.length) < least ? distance(id, name.toLowerCase()) : least;
		if (difference > 0 && difference < least) {
			[nearest, least] = [name, difference];
		}
	}

	return nearest ? `. Did you mean ${nearest}?` : '';
}
