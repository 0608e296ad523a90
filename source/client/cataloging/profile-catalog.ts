import path from 'node:path';
import {Catalog} from '../../catalog/catalog.js';
import type {LocalFileCode} from '../../catalog/databases.js';
import {OmlError} from '../../oml/errors.js';
import {UserError} from '../../system/user-error.js';
import type {Profile} from '../profile/profile.js';

/** Where the settings keep the default file of each kind. */
export const localFileKeys = {
	BL: 'bib', AL: 'auth', BC: 'bibcd', AC: 'authcd',
} as const satisfies Record<LocalFileCode, string>;

/** A client command answers a bad path with False, where a file statement would raise an error. */
export function hostPathOf(profile: Profile, windowsPath: string, access: 'read' | 'write'): string {
	try {
		return profile.drives.hostPath(windowsPath, access);
	} catch (error) {
		throw error instanceof OmlError ? new UserError(`Cannot use ${windowsPath}: ${error.message}.`, {cause: error}) : error;
	}
}

const catalogs = new WeakMap<Profile, Catalog>();

/** The named profiles of one folder share the online databases, as libraries share WorldCat. */
export function catalogOf(profile: Profile): Catalog {
	let catalog = catalogs.get(profile);
	if (!catalog) {
		catalog = new Catalog({
			onlineFile: () => path.join(profile.folder, 'catalog.db'),
			localFile: code => hostPathOf(profile, profile.settings.localFiles[localFileKeys[code]], 'write'),
			isThrowaway: profile.isThrowaway,
			gate: profile.gate,
		});
		catalogs.set(profile, catalog);
		profile.onDispose(catalog.close.bind(catalog));
	}

	return catalog;
}
