import {decimalDigits} from '../runtime/numbers.js';
import type {NumberKind} from '../types.js';

/** One sign of a pattern, or text that stands for itself. */
export type Piece = {readonly text: string; readonly isLiteral: boolean};

const is = (piece: Piece | undefined, signs: string) => piece !== undefined && !piece.isLiteral && signs.includes(piece.text);
const isPlace = (piece?: Piece) => is(piece, '0#');

/** Rounds in decimal, half away from zero, so that 1.005 is 1.01 as it looks. */
function roundDigits(digits: string, point: number, decimals: number): {whole: string; fraction: string} {
	const kept = point + decimals;
	const units = kept < 0 ? 0n : BigInt(digits.slice(0, kept).padEnd(kept, '0')) + (digits.charAt(kept) >= '5' ? 1n : 0n);
	const text = (units === 0n ? '' : String(units)).padStart(decimals, '0');
	return {whole: text.slice(0, text.length - decimals), fraction: text.slice(text.length - decimals)};
}

/** Fills the places from the right. The leftmost takes all the digits that are left. */
function fillWhole(pieces: Piece[], digits: string): string {
	const places = pieces.filter(piece => isPlace(piece));
	const firstZero = places.findIndex(piece => piece.text === '0');
	const padded = digits.padStart(firstZero === -1 ? 0 : places.length - firstZero, '0');
	const [first, last] = [pieces.indexOf(places[0]!), pieces.indexOf(places.at(-1)!)];
	const isGrouped = pieces.some((piece, index) => is(piece, ',') && index > first && index < last);
	const digitAt = (fromRight: number) => padded.charAt(padded.length - 1 - fromRight) + (isGrouped && fromRight % 3 === 0 && fromRight > 0 && fromRight < padded.length ? ',' : '');
	let used = 0;
	let text = '';
	for (let index = pieces.length - 1; index >= 0; index--) {
		const piece = pieces[index]!;
		if (isPlace(piece)) {
			const upTo = index === first ? padded.length : 0;
			do {
				text = digitAt(used++) + text;
			} while (used < upTo);
		} else if (!is(piece, ',')) {
			text = piece.text + text;
		}
	}

	return places.length === 0 ? text + digits : text;
}

function fillFraction(pieces: Piece[], digits: string): string {
	const required = pieces.filter(piece => isPlace(piece)).findLastIndex(piece => piece.text === '0') + 1;
	const shown = digits.slice(0, required) + digits.slice(required).replace(/(?<!0)0+$/, '');
	let used = 0;
	return pieces.map(piece => isPlace(piece) ? shown.charAt(used++) : (is(piece, ',') ? '' : piece.text)).join('');
}

/** Each percent sign multiplies by 100, and each comma right after the whole places divides by 1,000. */
function scaleOf(pieces: Piece[], wholePieces: Piece[]): number {
	const last = wholePieces.findLastIndex(piece => isPlace(piece));
	const commas = last === -1 ? 0 : [...wholePieces.slice(last + 1), undefined].findIndex(piece => !is(piece, ','));
	return (2 * pieces.filter(piece => is(piece, '%')).length) - (3 * commas);
}

/** Lays out a number without its sign. */
export function formatNumber(value: number, kind: NumberKind, pieces: Piece[]): {text: string; isZero: boolean} {
	if (!pieces.some(piece => isPlace(piece))) {
		return {text: pieces.map(piece => piece.text).join(''), isZero: false};
	}

	const exponentAt = pieces.findIndex((piece, index) => is(piece, 'Ee') && is(pieces[index + 1], '+-'));
	const mantissa = exponentAt === -1 ? pieces : pieces.slice(0, exponentAt);
	const pointAt = mantissa.findIndex(piece => is(piece, '.'));
	const wholePieces = pointAt === -1 ? mantissa : mantissa.slice(0, pointAt);
	const fractionPieces = pointAt === -1 ? [] : mantissa.slice(pointAt);
	const decimals = fractionPieces.filter(piece => isPlace(piece)).length;
	const {digits, point: ownPoint} = decimalDigits(value, kind);
	const point = ownPoint + scaleOf(pieces, wholePieces);
	let exponent = 0;
	if (exponentAt !== -1 && value !== 0) {
		const places = wholePieces.filter(piece => isPlace(piece)).length;
		exponent = point - places + Number(roundDigits(digits, places, decimals).whole.length > places);
	}

	const {whole, fraction} = roundDigits(digits, point - exponent, decimals);
	let text = fillWhole(wholePieces, whole) + fillFraction(fractionPieces, fraction);
	if (exponentAt !== -1) {
		const sign = exponent < 0 ? '-' : pieces[exponentAt + 1]!.text.replace('-', '');
		text += pieces[exponentAt]!.text + sign + fillWhole(pieces.slice(exponentAt + 2), String(Math.abs(exponent)));
	}

	return {text, isZero: !/[1-9]/.test(whole + fraction)};
}
