// What a record puts on its spine and pocket labels.
import {firstText} from '../../catalog/cells.js';
import {findField, type MarcRecord, subfieldValues} from '../../marc/record.js';
import type {Settings} from '../profile/settings.js';

const callNumberTags = {
	lc: ['099', '098', '090', '050', '092'],
	dewey: ['099', '098', '092', '090', '050'],
	nlm: ['099', '098', '096', '060', '090', '050'],
};

const spineWidth = 8;

function callNumberLines(record: MarcRecord, scheme: Settings['classScheme']): string[] {
	for (const tag of callNumberTags[scheme]) {
		const field = findField(record, tag);
		const values = (codes: string) => field ? subfieldValues(field, codes).map(value => value.trim()).filter(Boolean) : [];
		const words = (text: string) => text.split(/\s+/).filter(Boolean);
		const [classNumber = tag === '092' && field ? firstText(record, ['082'], 'a').split(' ')[0] ?? '' : ''] = values('a');
		const item = values('bef').join(' ');
		if (classNumber && tag >= '098') {
			return values('aef');
		}

		if (classNumber) {
			// An LC number breaks before each Cutter number.
			return tag === '092' ? words(`${classNumber.replaceAll(/[/']/g, '')} ${item}`) : words(`${classNumber} ${item}`.replaceAll(/(?<=\d)(\.?[A-Z])(?=\d)/g, ' $1'));
		}
	}

	return [];
}

/** The bracketed words before and after a code in the 049, as in `[Ref]ZZZA[Atlas]`. With no code, the first one's. */
function stampsOf(record: MarcRecord, code: string): {above: string[]; below: string[]} {
	const holdings = record.fields.filter(({tag}) => tag === '049').flatMap(field => subfieldValues(field, 'a')).flatMap(value => value.split(/,(?![^[\]]*])/));
	const pieces = holdings.map(holding => holding.match(/\[[^[\]]*]|[^\s[\]]+/g) ?? []);
	const isCode = (piece: string) => !piece.startsWith('[') && (code.trim() === '' || piece.toUpperCase() === code.trim().toUpperCase());
	const own: string[] = pieces.find(holding => holding.some(piece => isCode(piece))) ?? [];
	const stamps = (part: string[]) => part.filter(piece => piece.startsWith('[')).map(piece => piece.slice(1, -1));
	const place = own.findIndex(piece => isCode(piece));
	return {above: stamps(own.slice(0, place)), below: stamps(own.slice(place))};
}

/** The call number between its stamps; empty when the record has no call number. */
export function callLines(record: MarcRecord, scheme: Settings['classScheme'], holdingCode: string): string[] {
	const lines = callNumberLines(record, scheme);
	const {above, below} = stampsOf(record, holdingCode);
	return lines.length > 0 ? [...above, ...lines, ...below] : [];
}

/** A letter and its diacritics take one place. */
export const wrapSpine = (lines: readonly string[]): string[] => lines.flatMap(line => line.match(new RegExp(String.raw`(?:\P{M}\p{M}*){1,${spineWidth}}`, 'gu')) ?? []).map(line => line.trim());

export function labelAuthor(record: MarcRecord): string {
	const name = firstText(record, ['100', '110'], 'abd') || firstText(record, ['111'], 'adn') || firstText(record, ['130'], 'ad');
	return name.replace(/,$/, '');
}

export function labelTitle(record: MarcRecord): string {
	return firstText(record, ['245'], 'a').replaceAll(/[.,:;/=[\]"]/g, '').replaceAll(/ +/g, ' ').trim();
}
