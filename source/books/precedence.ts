import {foldName, isSameName} from '../system/file-name.js';
import type {Book} from './book.js';

/**
The earlier book that takes the place of this book's macro, because both have the same name. `books` are in the order of the search.
A book that cannot be read counts too: its user is told so, and never gets another macro instead.
*/
export function overridingBook(books: readonly Book[], book: Book, reference: string): Book | undefined {
	const namesakes = books.slice(0, books.indexOf(book)).filter(({name}) => isSameName(name, book.name));
	return namesakes.find(({name, macros, faults}) => {
		const claimed = new Set([...macros.map(({source}) => source), ...faults].map(item => foldName(item.name)));
		return claimed.has(foldName(reference)) || claimed.has(foldName(name));
	});
}
