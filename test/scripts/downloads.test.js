import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import test from 'ava';
import {layOut} from '../../scripts/downloads/layout.js';
import {checkout, packageLicenses, unbundledPackages} from '../../scripts/downloads/packages.js';
import {temporaryFolder} from '../helpers/command-line.js';
import {testOnUnix} from '../helpers/systems.js';

const isLaidOut = (folder, pattern) => fs.readdirSync(folder, {recursive: true}).map(name => name.replaceAll(path.sep, '/')).filter(name => pattern.test(name));

test('every package that is bundled or copied has its license text', t => {
	const dist = path.join(checkout, 'dist');
	const code = fs.readdirSync(dist).filter(name => name.endsWith('.js')).map(name => fs.readFileSync(path.join(dist, name), 'utf8')).join('\n');
	const names = new Set([...code.match(/^\/\/ .*node_modules\/.*/gm), ...unbundledPackages()].map(file => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)[1]));
	const notices = packageLicenses().split('\n==== ');
	t.true(names.has('ink') && names.has('saxes') && names.has('xmlchars'));
	t.deepEqual([...names].filter(name => !notices.some(notice => notice.startsWith(`${name} `) && /permission|redistribution/i.test(notice))), []);
});

test('the Windows folder has its own launcher and SQLite alone', t => {
	const folder = temporaryFolder(t);
	layOut(folder, 'win32-x64');
	t.deepEqual(isLaidOut(folder, /^cnx|\.node$|\.cache$/).map(name => name.replace(/.*prebuilds\/([^/]+).*/, '$1')), ['cnx.cmd', 'win32-x64']);
	t.notRegex(fs.readFileSync(path.join(folder, 'cnx.cmd'), 'latin1'), /[^\r]\n|[^\n\r -~]/);
});

testOnUnix('the launcher runs through a link, from a folder with spaces and accents, and not alone', t => {
	const scratch = temporaryFolder(t, {'bin/other': ''});
	const folder = path.join(scratch, 'Mes téléchargements');
	layOut(folder, `${process.platform}-${process.arch}`);
	fs.symlinkSync(process.execPath, path.join(folder, 'runtime', 'node'));
	fs.symlinkSync('../Mes téléchargements/cnx', path.join(scratch, 'bin', 'cnx'));
	fs.copyFileSync(path.join(folder, 'cnx'), path.join(scratch, 'copy'));
	const run = (launcher, ...argv) => spawnSync(launcher, argv, {cwd: scratch, encoding: 'utf8', env: {...process.env, CNX_HOME: 'home'}});
	t.is(run('bin/cnx', 'convert', path.join(folder, 'records', 'save-file.mrk'), '--out', 'two words.xml').status, 0);
	t.is(run('bin/cnx', 'import', 'two words.xml', '--into', 'WC').status, 0);
	t.is(run('bin/cnx', 'convert', 'absent.mrc', '--to', 'xml').status, 2);
	t.regex(run('./copy').stderr, /must stay in the folder that it came in/);
});
