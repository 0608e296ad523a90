import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

let root: string | undefined;

function findRoot(folder: string): string {
	const isRoot = fs.existsSync(path.join(folder, 'package.json')) || folder === path.dirname(folder);
	return isRoot ? folder : findRoot(path.dirname(folder));
}

/** The path of a file that ships in the package, whether we run from source/ or from dist/. */
export function packagePath(...parts: string[]): string {
	root ??= findRoot(path.dirname(fileURLToPath(import.meta.url)));
	return path.join(root, ...parts);
}
