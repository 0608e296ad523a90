import fs from 'node:fs';
import test from 'ava';
import {cnx, temporaryFolder} from './helpers/command-line.js';

const page = fs.readFileSync(new URL('../docs/architecture.md', import.meta.url), 'utf8');
const example = language => page.split(`\`\`\`${language}\n`)[1].split('```')[0];
const unindented = text => text.replaceAll(/^ +/gm, '');

test('the page shows the code that its macro becomes', async t => {
	const {stdout} = await cnx(temporaryFolder(t, {'sum.bas': example('basic')}), ['check', '--print-js', 'sum.bas']);
	t.true(unindented(stdout).includes(unindented(example('js'))), `It printed:\n${stdout}`);
});

test('the page names every part of source/ and of client/', t => {
	const folders = ['../source', '../source/client'].flatMap(folder => fs.readdirSync(new URL(folder, import.meta.url), {withFileTypes: true}).filter(item => item.isDirectory()));
	t.deepEqual(folders.map(({name}) => name).filter(name => !page.includes(`\n| \`${name}\` |`)), []);
});
