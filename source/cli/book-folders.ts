import fs from 'node:fs';
import {defaultHome, Profile} from '../client/profile/profile.js';

/** The user's own books are found, and come before the bundled ones, even when the run has a throwaway profile. */
export function bookFolders({isThrowaway}: Pick<Profile, 'isThrowaway'>, given: string[] = []): string[] {
	const own = isThrowaway ? new Profile({home: defaultHome()}).macrosFolder : undefined;
	return own !== undefined && fs.existsSync(own) ? [...given, own] : given;
}
