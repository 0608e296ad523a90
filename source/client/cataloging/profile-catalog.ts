import path from 'node:path';
import {Catalog} from '../../catalog/catalog.js';
import type {LocalFileCode} from '../../catalog/databases.js';
import type {Profile} from '../profile/profile.js';

/** Where the settings keep the default file of each kind. */
export const localFileKeys = {
	BL: 'bib', AL: 'auth', BC: 'bibcd', AC: 'authcd',
} as const satisfies Record<LocalFileCode, string>;

/** The named profiles of one folder share the online databases, as libraries share WorldCat. */
export function catalogOf(profile: Profile): Catalog {
	return new Catalog({
		onlineFile: () => path.join(profile.folder, 'catalog.db'),
		localFile: code => profile.drives.hostPath(profile.settings.localFiles[localFileKeys[code]], 'write'),
		isThrowaway: profile.isThrowaway,
	});
}
