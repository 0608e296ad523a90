import {lazy} from '../../../system/lazy.js';
import {decodeCodes, decodeMarc8} from '../../marc8/decode.js';

/** The names of the Library of Congress's MARCMaker, for consecutive MARC-8 codes from the one given. */
const namesByFirstCode: Array<[number, string]> = [
	[0x1B, 'esc'],
	[0x24, 'dollar'],
	[0x5C, 'bsol'],
	[0x7B, 'lcub verbar rcub'],
	[0x8D, 'joiner nonjoin'],
	[0xA1, 'Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn mlrhring'],
	[0xB0, 'mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth'],
	[0xBC, 'ohorn uhorn'],
	[0xC0, 'deg scriptl phono copy sharp iquest iexcl szlig euro'],
	[0xE0, 'hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra'],
	[0xF0, 'cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil'],
	[0xFE, 'commaa'],
];

const bytesByName = lazy(() => new Map(namesByFirstCode.flatMap(([first, names]) => names.split(' ').map((name, index) => [name, String.fromCharCode(first + index)] as const))));

const mnemonic = /{([\w+]{2,9})}/g;
const isMark = (bytes = '') => bytes >= '\u00E0';

/** The MARC-8 for a name, for a code in hex, or for a letter and a mark's name, as in `eacute`. */
function bytesOf(name: string): string | undefined {
	if (/^[\dA-F]{2}$/.test(name)) {
		const byte = String.fromCharCode(Number.parseInt(name, 16));
		return byte === '\u001B' || (byte >= '\u0080' && decodeCodes(byte) !== '\uFFFD') ? byte : undefined;
	}

	const mark = bytesByName().get(name.slice(1));
	return bytesByName().get(name) ?? (isMark(mark) ? `${mark}${name.charAt(0)}` : undefined);
}

function expandOne(name: string): string | undefined {
	if (/^u\+(?:10|[\da-f])?[\da-f]{4}$/i.test(name)) {
		return String.fromCodePoint(Number.parseInt(name.slice(2), 16));
	}

	const bytes = bytesOf(name);
	return bytes && decodeCodes(bytes);
}

/** Expands mnemonics such as `{dollar}` and `{acute}e`, whose marks come before the letter. Other text in braces stays. */
export function expandMnemonics(text: string): string {
	if (!text.includes('{')) {
		return text;
	}

	if (/{(?:esc|1B)}/.test(text) && !/[^\0-\u007F]/.test(text)) {
		return decodeMarc8(text.replaceAll(mnemonic, (whole, name: string) => bytesOf(name) ?? whole));
	}

	let expanded = '';
	let marks = '';
	for (const [token, name] of text.matchAll(/\{([\w+]{2,9})\}|[^]/gu)) {
		const character = (name === undefined ? undefined : expandOne(name)) ?? token;
		if (name !== undefined && character.length === 1 && isMark(bytesOf(name))) {
			marks += character;
		} else {
			expanded += character === '\u001F' ? marks + character : character + marks;
			marks = '';
		}
	}

	return expanded + marks;
}

const special = /[$\\{}\0-\u001F]/g;
const escapes: Record<string, string> = {
	$: '{dollar}', '\\': '{bsol}', '{': '{lcub}', '}': '{rcub}',
};

/** Escapes what has a meaning in a .mrk file, and control characters. */
export function escapeMnemonics(text: string): string {
	return text.search(special) === -1 ? text : text.replaceAll(special, character => escapes[character] ?? `{U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}}`);
}
