/** Knuth, Morris and Pratt's search, which never reads the text twice. */
function indexOfLong(text: string, wanted: string, from: number): number {
	const borders = new Uint16Array(wanted.length + 1);
	const extended = (length: number, next: string | undefined): number => {
		while (length > 0 && wanted[length] !== next) {
			length = borders[length]!;
		}

		return length + Number(wanted[length] === next);
	};

	for (let length = 1; length < wanted.length; length++) {
		borders[length + 1] = extended(borders[length]!, wanted[length]);
	}

	let [index, matched] = [from, 0];
	while (index < text.length && matched < wanted.length) {
		matched = extended(matched, text[index++]);
	}

	return matched === wanted.length ? index - matched : -1;
}

/** The JavaScript engine's own search can take a tenth of a second when more than 250 characters are wanted. */
export const indexOf = (text: string, wanted: string, from: number) => wanted.length > 250 ? indexOfLong(text, wanted, from) : text.indexOf(wanted, from);
