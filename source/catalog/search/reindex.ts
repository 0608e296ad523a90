import {Collection} from '../collection.js';
import {type Connection, StorageError} from '../connection.js';
import {databaseCodes} from '../databases.js';
import {termsOf} from './terms.js';
import {tokensOf} from './tokens.js';

/** One damaged record must not keep the others from opening. It is reported when it is asked for. */
function soundRecord(collection: Collection, id: number) {
	try {
		return collection.get(id)?.record;
	} catch (error) {
		if (error instanceof StorageError) {
			return undefined;
		}

		throw error;
	}
}

/** Builds a file's index again from its records. */
export function reindex(connection: Connection): void {
	connection.execute('INSERT INTO terms (terms) VALUES (\'delete-all\')');
	for (const code of databaseCodes()) {
		const collection = new Collection(connection, code);
		// FTS5 is quickest when the ids only go up.
		for (const id of collection.ids().toSorted((a, b) => a - b)) {
			const record = soundRecord(collection, id);
			if (record) {
				connection.run('INSERT INTO terms (rowid, tokens) VALUES (?, ?)', id, tokensOf(code, termsOf(record)));
			}
		}
	}
}
