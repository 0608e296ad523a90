import {plainRecord} from '../../marc/files/packing.js';
import type {WantedParts} from '../digest.js';
import type {Replay} from '../replay.js';
import type {Assignment} from './messages.js';

/** A watcher hears of each call as it is made, and a server must get its requests once and in order. */
export function canRunAhead({compilation, options, profile: {network}}: Replay): boolean {
	const isOnline = Object.values(network).some(grants => Array.isArray(grants) && grants.length > 0);
	return compilation.program !== undefined && options.watchers === undefined && !isOnline;
}

export function assignmentOf({compilation, macros, profile, options}: Replay, wanted: WantedParts): Assignment {
	return {
		sources: compilation.program?.sources ?? [],
		bookFolders: macros.library.options.folders ?? [],
		profile: profile.guestPass,
		options: {...options, alsoOpen: options.alsoOpen?.map(record => plainRecord(record))},
		wanted,
	};
}
