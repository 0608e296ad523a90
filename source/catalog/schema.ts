import {Connection, StorageError} from './connection.js';
import {reindex} from './search/reindex.js';

/** "CNXS", in the header of every file of ours. */
const fileSignature = 0x43_4E_58_53;

/** SQL, or `reindex` for a version whose records are found by other terms than before. */
type Migration = string | typeof reindex;

/** Step n takes a file from version n to version n + 1. Append steps; never change one that was released. */
const migrations: Migration[] = [
	`
	CREATE TABLE entries (
		id INTEGER PRIMARY KEY AUTOINCREMENT,
		database TEXT NOT NULL,
		number INTEGER NOT NULL,
		revision INTEGER NOT NULL,
		added INTEGER NOT NULL,
		modified INTEGER NOT NULL,
		status TEXT NOT NULL,
		origin TEXT,
		controlNumber INTEGER NOT NULL,
		name TEXT NOT NULL,
		title TEXT NOT NULL,
		publisher TEXT NOT NULL,
		date TEXT NOT NULL,
		format TEXT NOT NULL,
		callNumber TEXT NOT NULL,
		code TEXT NOT NULL,
		library TEXT NOT NULL,
		language TEXT NOT NULL,
		sortKey TEXT NOT NULL,
		UNIQUE (database, number)
	) STRICT;
	CREATE INDEX entriesByOrigin ON entries (database, origin) WHERE origin IS NOT NULL;
	CREATE TABLE records (id INTEGER PRIMARY KEY, marc TEXT NOT NULL) STRICT;
	CREATE VIRTUAL TABLE terms USING fts5 (tokens, content = '', contentless_delete = 1, tokenize = "ascii tokenchars '!,:=~'");
	INSERT INTO terms (terms, rank) VALUES ('hashsize', 8000000), ('automerge', 8);
	CREATE VIRTUAL TABLE vocabulary USING fts5vocab (terms, 'row');
	CREATE TABLE holdings (number INTEGER NOT NULL, symbol TEXT NOT NULL, PRIMARY KEY (number, symbol)) STRICT, WITHOUT ROWID;
	CREATE TABLE institutions (symbol TEXT PRIMARY KEY, name TEXT NOT NULL, state TEXT NOT NULL) STRICT;
	`,
	reindex,
];

export type OpenOptions = {
	/** `shared` lets readers go on during a long write. `single` keeps all in one file, which can be copied or lie on a share. `throwaway` never waits for the disk. */
	journal: 'shared' | 'single' | 'throwaway';
	/** Fills a new file, in the transaction that creates it. */
	seed?: (connection: Connection) => void;
	/** A quicker way to a new file that is filled already. Gives whether it made one. */
	copy?: (file: string, isDurable: boolean) => boolean;
};

const journals = {
	shared: 'PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL',
	single: 'PRAGMA synchronous = EXTRA',
	throwaway: 'PRAGMA synchronous = OFF',
};

function readVersion(connection: Connection, latest: number): number {
	const [header] = connection.all<{id: number; version: number; tables: number}>(`
		SELECT application_id AS id, user_version AS version, (SELECT count(*) FROM sqlite_schema) AS tables
		FROM pragma_application_id, pragma_user_version`);
	if (!header || (header.id !== fileSignature && header.tables > 0)) {
		throw connection.failure('it is another program\'s database');
	}

	if (header.version > latest) {
		throw connection.failure(`it has format ${header.version}, and this version of cnx reads up to ${latest}. Update cnx`);
	}

	return header.version;
}

function migrate(connection: Connection, steps: readonly Migration[], seed: OpenOptions['seed']): void {
	connection.transaction(() => {
		// Another copy of the program may have got here first.
		const version = readVersion(connection, steps.length);
		const due = steps.slice(version);
		connection.execute([...due.filter(step => typeof step === 'string'), `PRAGMA application_id = ${fileSignature}`, `PRAGMA user_version = ${steps.length}`].join(';'));
		if (version === 0) {
			seed?.(connection);
		} else if (due.includes(reindex)) {
			reindex(connection);
		}
	});
}

/** A file that may not be changed can still be used if only its index is out of date. */
export function bringUpToDate(connection: Connection, seed?: OpenOptions['seed'], steps: readonly Migration[] = migrations): void {
	const due = steps.slice(readVersion(connection, steps.length));
	try {
		migrate(connection, steps, seed);
	} catch (error) {
		if (!(error instanceof StorageError && error.isDenied && due.every(step => step === reindex))) {
			throw error;
		}
	}
}

/** Opens a file of ours, creating it or bringing it up to date. A file that is not ours is left untouched. */
export function openStore(file: string, {journal, seed, copy}: OpenOptions, steps: readonly Migration[] = migrations): Connection {
	const isCopy = copy?.(file, journal !== 'throwaway');
	const connection = new Connection(file);
	try {
		const isCurrent = readVersion(connection, steps.length) === steps.length;
		if (!isCurrent) {
			// A record fills half of the usual page, and the rest would often stay empty.
			connection.execute(`PRAGMA page_size = 8192; ${journal === 'throwaway' ? journals.throwaway : journals.single}`);
			bringUpToDate(connection, seed, steps);
		}

		connection.execute(`${journals[journal]}; PRAGMA cache_size = -16000`);
		if (isCopy) {
			connection.run('UPDATE entries SET added = ?1, modified = ?1', Date.now());
		}

		return connection;
	} catch (error) {
		connection.close();
		throw error;
	}
}
