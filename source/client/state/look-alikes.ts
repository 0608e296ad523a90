// Some signs share a code in the macro character table: `§` reads as the soft sign's 167, and a no-break space as the euro's 160.
// Files from other systems hold them, so a sign that a macro reads and writes back in the same surroundings stays what it was.
import {fromBytes, toLossyBytes} from './characters.js';

/** Every character that shares its code. Precomposed letters are left out, since they are taken apart when a record opens. */
const sharing = /[\u00A0-\u00BF÷Ð€ŁØĐÞÆŒʹ♭ƠƯʼʾʻʿłøđþæœʺıðơưℓ]|\u0326/g;
const mostRemembered = 200;
/** How many neighboring characters must agree for a written sign to be the one that was read. */
const leastAgreement = 3;

/** The text as a macro would write it back, character for character. */
const asWritten = (text: string) => text.replaceAll(sharing, sign => fromBytes(toLossyBytes(sign)));

export const withoutLookAlikes = (text: string): string => text.replaceAll(sharing, '');

function agreement(first: string, firstIndex: number, second: string, secondIndex: number): number {
	let count = 0;
	for (const step of [-1, 1]) {
		for (let offset = step; first[firstIndex + offset] && first[firstIndex + offset]?.toLowerCase() === second[secondIndex + offset]?.toLowerCase(); offset += step) {
			count++;
		}
	}

	return count;
}

export class LookAlikes {
	/** The latest first. */
	private reads: Array<{text: string; written: string}> = [];

	remember(text: string): void {
		if (text.search(sharing) !== -1) {
			this.reads = [{text, written: asWritten(text)}, ...this.reads.slice(0, mostRemembered)];
		}
	}

	restore(text: string): string {
		if (this.reads.every(read => read.text === read.written)) {
			return text;
		}

		return this.reads.find(({written}) => written === text)?.text ?? text.replaceAll(sharing, (sign, index: number) => this.signAt(text, index) ?? sign);
	}

	private signAt(text: string, index: number): string | undefined {
		const sign = text.charAt(index);
		let best: {sign?: string; agreement: number} = {agreement: leastAgreement - 1};
		for (const read of this.reads) {
			for (let place = read.written.indexOf(sign); place !== -1; place = read.written.indexOf(sign, place + 1)) {
				const found = {sign: read.text[place], agreement: agreement(text, index, read.written, place)};
				best = found.agreement > best.agreement ? found : best;
			}
		}

		return best.sign;
	}
}
