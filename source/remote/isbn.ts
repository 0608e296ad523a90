import {normalizeIsbn} from '../catalog/search/normalize.js';

const weightedSum = (digits: string) => [...digits].reduce((sum, digit, index) => sum + ((digit === 'X' ? 10 : Number(digit)) * (10 - index)), 0);

/** Whether the last digit agrees with the others. The ISBN is digits alone, with perhaps a capital X. */
export function hasRightCheckDigit(isbn: string): boolean {
	if (isbn.length === 10) {
		return weightedSum(isbn) % 11 === 0;
	}

	return isbn.length === 13 && [...isbn].reduce((sum, digit, index) => sum + (Number(digit) * (index % 2 === 0 ? 1 : 3)), 0) % 10 === 0;
}

/** The ISBN, and its other length if it has one. A wrong one has none, since that would be some other book's. */
export function bothLengths(isbn: string): string[] {
	if (!hasRightCheckDigit(isbn) || (isbn.length === 13 && !isbn.startsWith('978'))) {
		return [isbn];
	}

	const body = isbn.slice(3, 12);
	return [isbn, isbn.length === 10 ? normalizeIsbn(isbn) : body + '0123456789X'.charAt((11 - (weightedSum(body) % 11)) % 11)];
}
