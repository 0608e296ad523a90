// Release 13cdf00 wrote fixtures/13cdf00 in the folder /cataloging, and digests.json is its own reading of the databases. Never update them.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {catalogOf} from '../../source/client/cataloging/profile-catalog.js';
import {Profile} from '../../source/client/profile/profile.js';
import {cnx, temporaryFolder} from '../helpers/command-line.js';
import {startScreen} from '../helpers/terminal.js';
import {databaseDigests} from './database-digests.js';

const readJson = (...parts) => JSON.parse(fs.readFileSync(path.join(...parts), 'utf8'));

function copyOfFixtures(t) {
	const folder = temporaryFolder(t);
	fs.cpSync(new URL('fixtures/13cdf00', import.meta.url), folder, {recursive: true});
	return folder;
}

/** Every value that the old settings have, as the new ones have it. */
const sameKeys = (settings, old) => Object.fromEntries(Object.keys(old).map(key => [key, settings[key]]));

test('the profile keeps every setting, record and status', t => {
	const folder = copyOfFixtures(t);
	const {version, ...written} = readJson(folder, 'home/profiles/MyProfile.json');
	const digests = readJson(folder, 'digests.json');
	const profile = new Profile({home: path.join(folder, 'home')});
	try {
		t.is(version, 1);
		t.is(written.institution, 'QQQ');
		t.deepEqual(sameKeys(profile.settings, written), written);
		t.deepEqual(databaseDigests(catalogOf(profile), Object.keys(digests)), digests);
	} finally {
		profile.dispose();
	}
});

test('its databases can be searched, and its own book is found', async t => {
	const folder = copyOfFixtures(t);
	const searches = [['WC', 'ti:lighthouses'], ['WC', 'kw:fogbound'], ['WC', 'bn:9781234567897'], ['BS', 'ti:lighthouses'], ['BL', 'nm:oberg']];
	const statements = searches.map(([code, query]) => `MsgBox CS.Search("${code}", "${query}")`);
	fs.writeFileSync(path.join(folder, 'find.bas'), ['Sub Main', 'Set CS = CreateObject("Connex.Client")', ...statements, 'CS.RunMacro "Mine!Count?"', 'End Sub'].join('\n'));
	const {stdout} = await cnx(folder, ['run', 'find.bas', '--home', 'home', '--json']);
	t.deepEqual(JSON.parse(stdout).messages, ['1', '1', '1', '1', '1', 'café']);
});

test('its packed book and its folder book give every macro and description', async t => {
	const folder = copyOfFixtures(t);
	await cnx(folder, ['book', 'pack', 'fixes', 'Again.mbk']);
	for (const book of ['Fixes', 'Again']) {
		await cnx(folder, ['book', 'extract', `${book}.mbk`, `from-${book}`]);
		for (const name of ['Note.bas', 'Count_.bas', 'book.json']) {
			t.deepEqual(fs.readFileSync(path.join(folder, `from-${book}`, name)), fs.readFileSync(path.join(folder, 'fixes', name)));
		}
	}
});

test('its test file passes', async t => {
	const {status, stdout} = await cnx(copyOfFixtures(t), ['test', 'note.test.yaml', '--json']);
	t.deepEqual(stdout.trim().split('\n').map(line => JSON.parse(line).verdict), ['passed', 'passed']);
	t.is(status, 0);
});

test.serial('its recovery file gives back a file\'s edits, a workform and a macro', async t => {
	const folder = copyOfFixtures(t);
	const recovery = path.join(folder, 'home/recovery/desk-1000-a.json');
	const moved = (_, value) => typeof value === 'string' && value.startsWith('/cataloging/') ? path.join(folder, value.slice('/cataloging/'.length)) : value;
	const before = readJson(recovery);
	fs.writeFileSync(recovery, JSON.stringify(before, moved));
	// Git keeps no times, and both files are known by theirs.
	const written = new Date('2026-01-15T09:00:00Z');
	for (const file of [recovery, path.join(folder, 'fruit.mrk')]) {
		fs.utimesSync(file, written, written);
	}

	const screen = await startScreen(t, [], {folder, columns: 120, rows: 40});
	await screen.see('File fruit.mrk: 3 records', 'A new book', 'Macro: Mine!Draft');
	screen.press('Enter');
	await screen.see('Recovered.', '\' In the macro.');
	const kept = () => fs.readdirSync(path.dirname(recovery)).filter(name => name.endsWith('.json'));
	await screen.until(() => kept().length === 1 && kept()[0] !== path.basename(recovery), 'the edits to be taken over');
	const now = readJson(path.dirname(recovery), kept()[0]);
	const edits = ({windows, files, macros}) => ({
		windows: windows.map(({record}) => record.fields),
		files: files.map(({changes, windows}) => [changes.map(({place, record}) => [place, record?.fields]), windows.map(({place, record}) => [place, record.fields])]),
		macros: macros.map(({name, text}) => [name, text]),
	});
	t.deepEqual(edits(now), edits(before));
});
