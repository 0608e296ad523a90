// A user who has the real Connexion client keeps books in its folder. They are only ever read there.
import fs from 'node:fs';
import path from 'node:path';
import {
	booksToAdd, isBookFile, standingOf, type Book,
} from '../../books/index.js';
import {countOf} from '../../system/counts.js';
import {compareNames} from '../../system/file-name.js';
import {replaceFile} from '../../system/replace-file.js';
import {attempt, onFile} from '../../system/user-error.js';
import type {Task} from '../../task/task.js';
import type {Client} from '../state/client.js';
import {askYesNo} from '../state/forms.js';
import {addBooks} from './add-book.js';

const mostNamed = 6;

/** Undefined on a system that Connexion does not run on. */
export function connexionMacrosFolder({platform, env}: {platform: string; env: Record<string, string | undefined>}): string | undefined {
	return platform === 'win32' && env.APPDATA ? path.join(env.APPDATA, 'OCLC', 'Connex', 'Macros') : undefined;
}

/** A book that is empty or cannot be read is left out. */
function readableBooks(folder: string): Book[] {
	const names = attempt(() => onFile('read', folder, () => fs.readdirSync(folder))) ?? [];
	return names.filter(name => isBookFile(name)).toSorted(compareNames).flatMap(name => attempt(() => booksToAdd(path.join(folder, name))) ?? []);
}

function questionAbout(books: readonly Book[]): string {
	const names = books.slice(0, mostNamed).map(({name}) => name).join(', ');
	return [
		`Connexion has ${countOf(books.length, 'macro book')} on this computer: ${names}${books.length > mostNamed ? ' and others' : ''}.`,
		'Add copies to your books here? Nothing of Connexion\'s is changed.',
		'You are asked only once. Later, use cnx book add.',
	].join('\n');
}

/** Yes and No are remembered in the profile. After Cancel the offer comes again at the next start. */
export function * offerConnexionBooks(client: Client, folder: string): Task {
	const answered = path.join(client.profile.folder, 'connexion-books-offered.txt');
	const books = fs.existsSync(answered) ? [] : readableBooks(folder).filter(book => standingOf(book, client.profile.macrosFolder) === 'new');
	const answer = books.length > 0 ? yield * askYesNo('Your Connexion Macros', questionAbout(books)) : undefined;
	if (answer) {
		yield * addBooks(client, books);
	}

	if (answer !== undefined) {
		replaceFile(answered, 'Delete this file to be offered the macro books of Connexion again.\r\n');
	}
}
