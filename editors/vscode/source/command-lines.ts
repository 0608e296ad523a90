// The arguments that the extension gives to cnx. No shell reads them.
import fs from 'node:fs';
import path from 'node:path';

export const folderFlags = (folders: readonly string[]) => folders.flatMap(folder => ['--macros', folder]);

export const replayArguments = (macro: string, records: string, flags: readonly string[]) => ['run', macro, records, ...flags];

/** The test file that is named after the macro, or else all the tests in its folder. */
export function testArguments(macro: string): string[] {
	const {dir, name} = path.parse(macro);
	const own = path.join(dir, `${name}.test.yaml`);
	return ['test', fs.existsSync(own) ? own : dir];
}
