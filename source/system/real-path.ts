import fs from 'node:fs';
import path from 'node:path';

/** Whether a file, with every link followed, lies in a folder. A link that leads nowhere does not. */
export function liesIn(folder: string, file: string): boolean {
	try {
		const way = path.relative(fs.realpathSync.native(folder), fs.realpathSync.native(file));
		return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
	} catch {
		return false;
	}
}
