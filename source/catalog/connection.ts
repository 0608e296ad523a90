import type * as Sqlite from '@photostructure/sqlite';
import type {Gate} from '../system/gate.js';
import {lazyModule} from '../system/lazy.js';
import {reasonOf, UserError} from '../system/user-error.js';

type SqlValue = string | number | null;

const readOnly = 'the file or its folder is read-only';
const unopenable = 'the file cannot be opened';

/** A database that cannot be read or written. What it held before the failed operation is unharmed. */
export class StorageError extends UserError {
	override name = 'StorageError';

	constructor(file: string, private readonly reason: string, cause?: unknown) {
		super(`Cannot use ${file}: ${reason}.`, {cause});
	}

	/** The file is sound, but we may not use it. */
	get isDenied(): boolean {
		return this.reason === readOnly || this.reason === unopenable;
	}
}

export const foreign = 'it is another program\'s database';
export const damaged = 'the file is damaged. Restore it from a backup, or move it away to start a new one';

/** By SQLite's own wording, since the binding leaves the result code off some errors. */
const reasons: ReadonlyArray<readonly [RegExp, string]> = [
	[/is locked|locking protocol/, 'another program is keeping it busy. Try again'],
	[/readonly|permission denied/, readOnly],
	[/disk I\/O error/, 'the disk refused to read or write. It may be full'],
	[/disk is full/, 'the disk is full'],
	[/malformed|corrupt|no such table|vtable constructor/, damaged],
	[/unable to open/, unopenable],
	[/same text encoding/, foreign],
	[/not a database/, 'it is not one of our databases, or it is damaged. Move it away to start a new one'],
];

/** ATTACH words most of its failures alike, and then only the text of the result code tells why. */
function sqliteReason(error: unknown): string {
	const isVague = error instanceof Error && error.message.startsWith('unable to open database: ');
	return isVague && 'errstr' in error ? String(error.errstr) : reasonOf(error);
}

const busyTimeout = 15_000;

/** Loading the native module takes longer than a whole small replay, so it waits until a database is opened. */
const loadSqlite = lazyModule<typeof Sqlite>('@photostructure/sqlite');

/**
One SQLite file. Values reach SQL only as bound parameters, and every failure becomes a `StorageError`.

The binding cannot finalize a statement, so closing a database would leave its file open, and Windows could not remove it.
Detaching does let go. So the file is attached to an empty database, as `store`, and each CREATE and PRAGMA must name that.
*/
export class Connection {
	/** Is told of each change, once the file is open. */
	gate: Gate | undefined;
	private readonly database: Sqlite.DatabaseSyncInstance;
	private readonly statements = new Map<string, Sqlite.StatementSyncInstance>();

	constructor(readonly file: string) {
		const {DatabaseSync} = loadSqlite();
		this.database = new DatabaseSync(':memory:', {timeout: busyTimeout});
		// A table that is created outside the file is then an error, and not a silent loss.
		this.execute('PRAGMA main.max_page_count = 1');
		this.run('ATTACH ? AS store', file);
	}

	execute(sql: string): void {
		this.gate?.change();
		this.guard(() => {
			this.database.exec(sql);
		});
	}

	run(sql: string, ...values: SqlValue[]): void {
		this.gate?.change();
		this.guard(() => this.prepare(sql).run(...values));
	}

	/** A statement that changes anything belongs in a transaction. */
	all<Row>(sql: string, ...values: SqlValue[]): Row[] {
		this.gate?.read();
		// eslint-disable-next-line @typescript-eslint/no-unsafe-type-assertion -- Only the caller knows what its SQL selects.
		return this.guard(() => this.prepare(sql).all(...values) as Row[]);
	}

	/** The first column of the first row. */
	value<Value>(sql: string, ...values: SqlValue[]): Value | undefined {
		return Object.values(this.all<Record<string, Value | null>>(sql, ...values)[0] ?? {})[0] ?? undefined;
	}

	/** The values of a query whose one column is named `value`. They cross from SQLite as one JSON text, which is far quicker than row by row. */
	column<Value>(sql: string, ...values: SqlValue[]): Value[] {
		return this.parse<Value[]>(this.value<string>(`SELECT json_group_array(value) FROM (${sql})`, ...values) ?? '[]');
	}

	parse<Value>(json: string): Value {
		try {
			// eslint-disable-next-line @typescript-eslint/no-unsafe-type-assertion -- Only the caller knows what it stored.
			return JSON.parse(json) as Value;
		} catch (error) {
			throw this.failure(damaged, error);
		}
	}

	/** All of the work is stored, or none. The write lock is taken first, so that what the work reads stays true. */
	transaction<Result>(work: () => Result): Result {
		if (this.isInTransaction()) {
			return work();
		}

		this.execute('BEGIN IMMEDIATE');
		try {
			const result = work();
			this.execute('COMMIT');
			return result;
		} finally {
			if (this.isInTransaction()) {
				this.execute('ROLLBACK');
			}
		}
	}

	failure(reason: string, cause?: unknown): StorageError {
		return new StorageError(this.file, reason, cause);
	}

	close(): void {
		this.statements.clear();
		if (this.database.isOpen) {
			this.guard(() => {
				this.database.exec(this.isInTransaction() ? 'ROLLBACK; DETACH store' : 'DETACH store');
				this.database.close();
			});
		}
	}

	private isInTransaction(): boolean {
		return this.database.isTransaction;
	}

	private prepare(sql: string): Sqlite.StatementSyncInstance {
		const statement = this.statements.get(sql) ?? this.database.prepare(sql);
		this.statements.set(sql, statement);
		return statement;
	}

	private guard<Result>(operation: () => Result): Result {
		try {
			return operation();
		} catch (error) {
			const reason = sqliteReason(error);
			throw this.failure(reasons.find(([wording]) => wording.test(reason))?.[1] ?? reason, error);
		}
	}
}
