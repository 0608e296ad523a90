#!/usr/bin/env node
// This is dist/cli.js. Replaying one record takes less time than Node needs to load and compile the modules that do it,
// so `run` is a script of its own, with the code that V8 made of it at build time. Every other command goes through cli.tsx.
import './node-version.js'; // eslint-disable-line import-x/no-unassigned-import, import-x/order -- It must run before the imports below.
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import vm from 'node:vm';
import type * as Run from './run-script.js';

// The script is minified, so its stack traces would tell nothing.
if (process.argv[2] === 'run' && !process.env.CNX_DEBUG) {
	const filename = path.join(import.meta.dirname, 'run.js');
	// Any other build of Node compiles the source: V8 itself checks too little.
	const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
	const script = new vm.Script(fs.readFileSync(filename, 'latin1'), {filename, cachedData: fs.existsSync(cache) ? fs.readFileSync(cache) : undefined});
	// eslint-disable-next-line @typescript-eslint/no-unsafe-type-assertion -- scripts/build.js wraps run-script.ts in this function.
	const start = script.runInThisContext() as (filename: string) => typeof Run;
	// Once all is written, there is no need to wait while Node takes its heap apart.
	process.once('beforeExit', () => process.exit());
	void start(filename).main(process.argv.slice(3));
} else {
	void import('../../cli.js');
}
