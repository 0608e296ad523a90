// Bundles the command and the library into dist/. Bundling, and a chunk for each command, keep start-up short.
import fs from 'node:fs';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {writeDeclarations} from './build-declarations.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
fs.rmSync('dist', {recursive: true, force: true});

await build({
	entryPoints: {cli: 'cli.tsx', index: 'source/index.ts'},
	outdir: 'dist',
	bundle: true,
	splitting: true,
	format: 'esm',
	platform: 'node',
	target: 'node20.19',
	logLevel: 'warning',
	external: ['@photostructure/sqlite', 'react-devtools-core'],
	define: {'process.env.NODE_ENV': '"production"'},
	// Bundled CommonJS packages still require Node's own modules.
	banner: {js: 'import {createRequire as createBundleRequire} from "node:module"; const require = createBundleRequire(import.meta.url);'},
});

fs.chmodSync('dist/cli.js', 0o755);
writeDeclarations('source/index.ts', 'dist/types');
