import {
	addBook, booksToAdd, standingOf, type Book,
} from '../../books/index.js';
import {countOf} from '../../system/counts.js';
import type {Task} from '../../task/task.js';
import type {Client} from '../state/client.js';
import {askYesNo, confirm} from '../state/forms.js';

function describe(books: readonly Book[]): string {
	const macros = countOf(books.reduce((sum, book) => sum + book.macros.length, 0), 'macro');
	return `${books.length === 1 ? `the book ${books[0]?.name}` : countOf(books.length, 'book')}, with ${macros}`;
}

/** Copies books into the profile, and gives those that are now there. It asks before one replaces another of its name. */
export function * addBooks(client: Client, books: readonly Book[]): Task<Book[]> {
	const {macrosFolder} = client.profile;
	const added: Book[] = [];
	const remarks: string[] = [];
	for (const book of books) {
		const standing = standingOf(book, macrosFolder);
		if (standing === 'same') {
			remarks.push(`You have ${book.name} already.`);
		} else if (standing === 'new' || (yield * confirm('Replace Book', `You have another book named ${book.name}. Replace it with this one?`))) {
			const result = addBook(book, macrosFolder);
			added.push(result.added);
			remarks.push(...result.backup ? [`The old one is kept as ${result.backup}.`] : [], ...book.faults.slice(0, 1).map(({message}) => message));
		}
	}

	const news = added.length > 0 ? [`Added ${describe(added)}. Ctrl+G runs a macro.`] : [];
	client.notify([...news, ...remarks].join(' ') || 'No book was added.', books.some(({faults}) => faults.length > 0) ? 'problem' : 'info');
	return added;
}

/** For a book that was opened as if it held records. A path that holds no book is a UserError at once. */
export function offerToAddBook(client: Client, place: string): Task {
	const books = booksToAdd(place);
	return (function * () {
		const isKnown = books.every(book => standingOf(book, client.profile.macrosFolder) === 'same');
		if (isKnown || (yield * askYesNo('Add a Book', `Add ${describe(books)}, to your macro books?\nIt is copied, and none of its macros is run.`))) {
			yield * addBooks(client, books);
		}
	})();
}
