// What makes the start of `cnx run` short.
import fs from 'node:fs';
import {isBuiltin} from 'node:module';
import process from 'node:process';

/** Node's own modules, fetched once and only if they are used. An `import` of one reads all its properties, which loads much more of Node. */
export const directBuiltins = {
	name: 'direct-builtins',
	setup(build) {
		build.onResolve({filter: /^[\w:/]+$/}, ({path, kind}) => {
			const isImported = isBuiltin(path) && kind === 'import-statement';
			return isImported ? {path: path.replace('node:', ''), namespace: 'builtin', sideEffects: false} : undefined;
		});
		build.onLoad({filter: /./, namespace: 'builtin'}, ({path}) => ({
			contents: [
				`const builtin = /* @__PURE__ */ process.getBuiltinModule('node:${path}');`,
				'export default builtin;',
				...Object.keys(process.getBuiltinModule(path)).map((name, index) => `const part${index} = /* @__PURE__ */ (() => builtin.${name})(); export {part${index} as ${name}};`),
			].join('\n'),
		}));
	},
};

/** As it loads, meow sets up a reader and a checker of package.json files, which we do not give it, and child processes, which it never starts. */
const meowPatches = [
	['var normalizeExports = requireNormalize();', 'var normalizeExports = () => {};'],
	['\npromisify(execFile);', '\n'],
	['var libExports = requireLib$1();', 'var libExports = {};'],
];

export function patchMeow(source) {
	let patched = source;
	for (const [old, replacement] of meowPatches) {
		if (!patched.includes(old)) {
			throw new Error(`meow no longer has "${old.trim()}". Update its patches in scripts/build/plugins.js.`);
		}

		patched = patched.replace(old, replacement);
	}

	return patched;
}

export const leanMeow = {
	name: 'lean-meow',
	setup(build) {
		let isPatched = false;
		build.onLoad({filter: /meow[\\/]build[\\/]dependencies\.js$/}, ({path}) => {
			isPatched = true;
			return {contents: patchMeow(fs.readFileSync(path, 'utf8'))};
		});
		build.onEnd(() => isPatched ? undefined : {errors: [{text: 'meow no longer has build/dependencies.js. Update its patches in scripts/build/plugins.js.'}]});
	},
};
