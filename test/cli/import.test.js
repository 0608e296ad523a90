import path from 'node:path';
import test from 'ava';
import {catalogOf} from '../../source/client/cataloging/profile-catalog.js';
import {Profile} from '../../source/client/profile/profile.js';
import {cnx, temporaryFolder} from '../helpers/command-line.js';

const mrk = (type, ...lines) => `=LDR  00000n${type} a2200000 i 4500\n${lines.join('\n')}\n\n`;
const files = {'mixed.mrk': mrk('am', '=001  ocm00000777', '=245  00$aTides.') + mrk('z ', '=100  10$aMarsh.')};

test('records of the right kind are imported, and the others reported', async t => {
	const folder = temporaryFolder(t, files);
	const {status, stdout, stderr} = await cnx(folder, ['import', 'mixed.mrk', '--into', 'wc', '--held-by', 'ABC']);
	t.deepEqual([status, stdout], [1, 'Imported 1 record into WorldCat: 1 added, 0 replaced, 1 rejected.\n']);
	t.regex(stderr, /record 2 .*an authority record does not belong in WC/);
	const catalog = catalogOf(new Profile({home: path.join(folder, 'home')}));
	t.deepEqual([catalog.collection('WC').byNumber(777).title, catalog.holdings.has(777, 'ABC')], ['Tides.', true]);
	catalog.close();
});

test('wrong usage is status 2', async t => {
	const folder = temporaryFolder(t, files);
	for (const [argv, message] of [[['mixed.mrk'], /needs --into/], [['mixed.mrk', '--into', 'XX'], /Give one of WC/], [['none.mrc', '--into', 'WC'], /Cannot open none.mrc/]]) {
		const {status, stderr} = await cnx(folder, ['import', ...argv]);
		t.is(status, 2);
		t.regex(stderr, message);
	}
});
