import path from 'node:path';
import {Catalog} from '../../source/catalog/catalog.js';
import {localFileEndings} from '../../source/catalog/databases.js';
import {temporaryFolder} from '../helpers/command-line.js';

export function catalogIn(folder, isThrowaway = false) {
	return new Catalog({
		onlineFile: () => path.join(folder, 'online.db'),
		localFile: code => path.join(folder, `default${localFileEndings[code]}`),
		isThrowaway,
	});
}

/** A catalog that holds the samples, and goes when the test ends. */
export function sampleCatalog(t) {
	const catalog = catalogIn(temporaryFolder(t), true);
	t.teardown(() => catalog.close());
	return catalog;
}

/** `245 10 $aTides` is a field; a control field has no indicators. */
export function field(line) {
	const tag = line.slice(0, 3);
	return {tag, content: tag < '010' ? line.slice(4) : line.slice(4, 6) + line.slice(7).replaceAll('$', '\u001F')};
}

export const book = (...lines) => ({leader: '00000nam a2200000 i 4500', fields: lines.map(line => field(line))});

export const authority = (...lines) => ({...book(...lines), leader: '00000nz  a2200000n  4500'});
