import fs from 'node:fs';
import {packagePath} from '../system/package-path.js';

/** A function that makes its value at the first call, so that start-up pays for nothing that a run does not use. */
export function lazy<T>(make: () => T): () => T {
	let value: T | undefined;
	return () => {
		value ??= make();
		return value;
	};
}

/** A generated table of data/, read on first use. */
export function dataTable<T>(name: string): () => T {
	return lazy(() => JSON.parse(fs.readFileSync(packagePath('data', `${name}.json`), 'utf8')) as T);
}
