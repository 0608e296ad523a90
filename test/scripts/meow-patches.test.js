import test from 'ava';
import {build} from 'esbuild';
import {leanMeow, patchMeow} from '../../scripts/build/plugins.js';

test('the build fails if a line that it patches out of meow has changed', t => {
	const normalizer = 'var normalizeExports = requireNormalize();';
	t.is(patchMeow(`${normalizer}\npromisify(execFile);var libExports = requireLib$1();`), 'var normalizeExports = () => {};\nvar libExports = {};');
	t.throws(() => patchMeow(normalizer), {message: /meow no longer has "promisify\(execFile\);"/});
});

test('the build fails if the patched file is gone', async t => {
	const options = {
		stdin: {contents: ''}, write: false, logLevel: 'silent', plugins: [leanMeow],
	};
	await t.throwsAsync(build(options), {message: /meow no longer has build\/dependencies\.js/});
});
