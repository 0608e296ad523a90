import fs from 'node:fs';
import path from 'node:path';
import type {Gate} from '../system/gate.js';
import {isSameFile} from '../system/same-file.js';
import {onFile} from '../system/user-error.js';
import {Collection} from './collection.js';
import type {Connection} from './connection.js';
import {type DatabaseCode, isLocalFileCode, type LocalFileCode} from './databases.js';
import {Holdings} from './holdings.js';
import {copySeededFile, seedCollection, seedOnline} from './samples.js';
import {type OpenOptions, openStore} from './schema.js';

/** Host paths. They are asked for only when needed, so that a profile can make its folders late. */
type CatalogPlaces = {
	/** Nothing needs to outlast the run, so nothing waits for the disk. */
	readonly isThrowaway?: boolean;
	readonly gate?: Gate;
	onlineFile(): string;
	/** The default local file of a kind. */
	localFile(code: LocalFileCode): string;
};

/** A profile's databases. Each file is opened, or created, when it is first used. */
export class Catalog {
	private readonly connections = new Map<string, Connection>();

	constructor(private readonly places: CatalogPlaces) {}

	get holdings(): Holdings {
		return new Holdings(this.online());
	}

	/** For a local kind, the default file. A new default file of constant data starts with the samples. */
	collection(code: DatabaseCode): Collection {
		if (!isLocalFileCode(code)) {
			return new Collection(this.online(), code);
		}

		const seed = (connection: Connection) => {
			seedCollection(new Collection(connection, code));
		};

		return new Collection(this.open(this.places.localFile(code), {journal: 'single', seed}), code);
	}

	/** Any local file. A new one is empty. */
	localFile(file: string, code: LocalFileCode): Collection {
		return new Collection(this.open(file, {journal: 'single'}), code);
	}

	close(): void {
		for (const connection of this.connections.values()) {
			connection.close();
		}

		this.connections.clear();
	}

	private online(): Connection {
		return this.open(this.places.onlineFile(), {journal: 'shared', seed: seedOnline, copy: copySeededFile});
	}

	private open(file: string, options: OpenOptions): Connection {
		let connection = this.connections.get(file) ?? [...this.connections.values()].find(other => isSameFile(other.file, file));
		if (!connection) {
			this.places.gate?.prepare(file);
			onFile('create the folder of', file, () => fs.mkdirSync(path.dirname(file), {recursive: true}));
			connection = openStore(file, this.places.isThrowaway ? {...options, journal: 'throwaway'} : options);
			connection.gate = this.places.gate;
			this.connections.set(file, connection);
		}

		return connection;
	}
}
