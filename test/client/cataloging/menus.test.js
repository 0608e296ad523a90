import path from 'node:path';
import test from 'ava';
import {catalogingActions} from '../../../source/client/actions/cataloging/index.js';
import {statusLine} from '../../../source/client/cataloging/status-line.js';
import {menuKeysFor} from '../../../source/client/actions/keys/menus.js';
import {runAction} from '../../../source/client/actions/keys/press-key.js';
import {drive, press} from '../../helpers/client.js';
import {temporaryFolder} from '../../helpers/command-line.js';
import {startSession} from './session.js';

test('every action has menu letters, and runs with a record, a list or no window on top', t => {
	t.deepEqual(catalogingActions.filter(action => !menuKeysFor(action)).map(({id}) => id), []);
	for (const [code, query] of [['WC', '#2'], ['AF', '#2'], ['BS', ''], ['BD', 'gift'], ['WC', 'nothing']]) {
		const {client, cs} = startSession(t);
		for (const action of catalogingActions) {
			for (const window of client.windows.all) {
				client.windows.close(window);
			}

			cs.Logon('', '', '');
			cs.Search(code, query);
			t.notThrows(() => drive(runAction(client, action), [{chord: 'Enter'}]), `${action.id} on ${code}`);
		}
	}
});

test('copy cataloging by keys', t => {
	const {client, document} = startSession(t);
	press(client, '{F2}ti:pioneers{ENTER}+{F11}^a+{F5}{F8}{F5}{F4}');
	t.is(statusLine(client.recordWindow), 'Save 1 · In Process · Held · Exported · Validated');
	t.true(document('export.dat').includes('Gift of the Friends'));
});

test('the search form adds the label and the qualifiers, and stays open after a miss', t => {
	const {client, read} = startSession(t);
	press(client, '{F2}nothing{ENTER}');
	t.is(client.windows.top, undefined);
	press(client, '{F2}nothing{ENTER}pride{TAB}T{TAB}B{TAB}1800-1899{ENTER}');
	t.deepEqual([read('GetWindowTitle', -1), client.listWindow.length], ['WorldCat Search List: ti:pride/bks/1800-1899', 2]);
});

test('the options reach workforms, exports and constant data', t => {
	const {client, cs, rows} = startSession(t);
	press(client, '%toabc{TAB}abcd{TAB}D{ENTER}');
	press(client, String.raw`%te%nMine{TAB}C:\mine.mrc{ENTER}`);
	cs.Search('BD', 'mycd');
	press(client, '%edod');
	cs.OpenWorkform('bks');
	t.deepEqual([rows('04').filter(row => row.includes('ABC')).length, rows('092').length, cs.ApplyOnlineDefaultCD(), rows('500')], [2, 1, true, ['500  Includes index.']]);
	t.deepEqual([cs.Export(), client.effects.at(-1).detail], [true, String.raw`NEW to C:\mine.mrc`]);
});

test('a file is imported from the screen, each kind of record into its own file', t => {
	const {client, cs, notice} = startSession(t);
	const folder = temporaryFolder(t, {'mixed.mrk': '=LDR  00000nam a2200000 i 4500\n=245  00$aTides.\n\n=LDR  00000nz  a2200000n  4500\n=100  10$aMarsh.\n'});
	client.screen = {};
	press(client, `%fi${path.join(folder, 'mixed.mrk').replaceAll(/[+^%~()]/g, '{$&}')}{ENTER}`);
	t.regex(notice(), /^Imported 1 into Local Bibliographic Save File and 1 into Local Authority/);
	t.deepEqual([cs.Search('BL', 'ti:tides and ss:imported'), cs.Search('AL', 'he:marsh')], [1, 1]);
});

test('holdings are set by number, all or none', t => {
	const {client, cs} = startSession(t);
	press(client, '%bh1, 777{ENTER}');
	t.is(cs.Search('WC', '#1 and li:zzz'), 0);
	press(client, '%bh1, #2{ENTER}');
	t.is(cs.Search('WC', '(#1 or #2) and li:zzz'), 2);
});

test('Insert 006 asks for the elements by their labels', t => {
	const {client, cs, rows} = startSession(t);
	cs.Search('WC', '#2');
	press(client, '^%+p{TAB}o{ENTER}');
	press(client, '^%+v{TAB 3}090{ENTER}');
	t.deepEqual(rows('006'), ['006  m     o  u        ', '006  g090            ∎n']);
});
