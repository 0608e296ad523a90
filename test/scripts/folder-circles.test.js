import test from 'ava';
import {findCircles} from '../../scripts/lint/folder-circles.js';
import {temporaryFolder} from '../helpers/command-line.js';

test('a circle is found at any depth, through type imports and dynamic ones', t => {
	const folder = temporaryFolder(t, {
		'top/a/one.ts': 'import type {B} from \'../b/deep/two.js\';',
		'top/b/deep/two.ts': 'export {c} from \'../../c/three.js\';',
		'top/c/three.ts': 'await import(\'../a/one.js\');',
	});
	t.deepEqual(findCircles(folder), [[
		'top/a/one.ts imports top/b/deep/two.js',
		'top/b/deep/two.ts imports top/c/three.js',
		'top/c/three.ts imports top/a/one.js',
	]]);
});

test('imports that run one way make no circle', t => {
	const folder = temporaryFolder(t, {
		'a/one.ts': 'import {b} from \'../b/two.js\';\nimport {c} from \'../c/three.js\';',
		'b/two.ts': 'import {c} from \'../c/three.js\';',
		'c/three.ts': '',
	});
	t.deepEqual(findCircles(folder), []);
});
