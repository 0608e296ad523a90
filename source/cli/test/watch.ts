import fs from 'node:fs';
import {setTimeout} from 'node:timers/promises';

const pollMilliseconds = 200;

function statsOf(file: string): fs.Stats | undefined {
	try {
		return fs.statSync(file);
	} catch {
		// A file that is gone has changed too.
		return undefined;
	}
}

/** A folder changes when it gains or loses a macro or a test, but not for the reports that a pass writes into it. */
function stampOf(file: string): string {
	const stats = statsOf(file);
	return stats?.isDirectory() ? fs.readdirSync(file).filter(name => !/\.(?:xml|info|lcov)$/i.test(name)).join('/') : `${stats?.mtimeMs} ${stats?.size}`;
}

/**
Waits until one of the files or folders changes. One that was saved since `started` counts at once, as the last pass may have missed it.
Polling works on every system and on network drives, and with editors that replace a file to save it.
*/
export async function nextChange(files: readonly string[], started: number): Promise<void> {
	const unique = [...new Set(files)];
	const stamps = () => unique.map(file => stampOf(file)).join('\n');
	const before = stamps();
	const wasSaved = unique.map(file => statsOf(file)).some(stats => stats?.isFile() && stats.mtimeMs > started && stats.mtimeMs <= Date.now() + 1);
	const hasChanged = () => wasSaved || stamps() !== before;
	do {
		await setTimeout(pollMilliseconds);
	} while (!hasChanged());
}
