import test from 'ava';
import {parseChord} from '../../../../source/client/profile/chords.js';
import {parseSendKeys} from '../../../../source/client/actions/keys/send-keys-syntax.js';
import {
	openClient, press, rowsOf, runStatements,
} from '../../../helpers/client.js';
import {linesOf} from '../../../helpers/records.js';
import {openMenus} from '../../../../source/client/actions/keys/menus.js';
import {testTable} from '../../../helpers/tables.js';

test('the notation of SendKeys', t => {
	const keys = parseSendKeys('%(ek)l+a^{HOME}{LEFT 2}{+}{}}~{NUMLOCK}').map(({chord, text}) => text ?? chord);
	t.deepEqual(keys, ['Alt+E', 'Alt+K', 'l', 'A', 'Ctrl+Home', 'Left', 'Left', '+', '}', 'Enter']);
	for (const malformed of ['{NOPE}', 'a{', '(a', 'a)', '{x 999999999}']) {
		t.like(t.throws(() => parseSendKeys(malformed)), {number: 5});
	}
});

test('keys to bind are read in any spelling', t => {
	t.deepEqual(['f7', 'Shift+alt+ctrl+a', 'Control-PgDn', 'Alt++'].map(text => parseChord(text)), ['F7', 'Ctrl+Alt+Shift+A', 'Ctrl+PageDown', 'Alt++']);
	t.throws(() => parseChord('F13'), {message: /not a key/});
	t.throws(() => parseChord('a'), {message: /types a character/});
});

test('a new field is typed straight through, and Undo takes back a run of typing at once', t => {
	const client = openClient(t);
	press(client, '~020  123 ^dq pbk.');
	t.is(rowsOf(client)[1], '020  123 ǂq pbk.');
	press(client, '^z');
	t.is(rowsOf(client)[1], '020  123 ǂ');
	press(client, '^z^z^z');
	t.false(client.editor.isEdited);
	press(client, '%z%z');
	t.is(rowsOf(client)[1], '020  123 ');
});

test('a selection made upward reports its first row, and ends with a line end', t => {
	const client = openClient(t);
	press(client, '{DOWN 4}+{UP}^c');
	t.is(client.clipboard.text, '500  First note.\r\n');
	t.is(client.editor.position.row, 4);
});

test('the fixed field is reached from the first row, and typed into', t => {
	const client = openClient(t);
	press(client, '{UP}{TAB}bx{BS}c{F6}');
	t.is(linesOf(client.editor.toRecord())[2].slice(22, 26), 'bc  ');
	t.deepEqual(client.editor.position, {row: 1, column: 1});
});

test('Connexion\'s character keys type diacritics and subscripts', t => {
	const client = openClient(t);
	press(client, '~500  e^%b%2');
	t.is(rowsOf(client)[1], '500  e\u0301₂');
});

test('SendKeys goes through the menus', t => {
	const client = openClient(t);
	runStatements(client, 'CS.AddFieldLine 4, "500  &#x0414;"\nCS.SendKeys "%ekl", -1');
	t.true(linesOf(client.editor.toRecord()).includes('880   $6500-01/(N$aД'));
});

test('a macro is told of a key or a menu item that we lack, and the keys that were meant for that item are left out', t => {
	const outcome = keys => {
		const client = openClient(t);
		runStatements(client, `CS.SendKeys "${keys}", -1`);
		return [client.notice?.text, client.editor.isEdited];
	};

	t.deepEqual(outcome('%e9ekl'), ['SendKeys: the open menu has no item with the letter 9 here. The keys after it were left out.', false]);
	t.deepEqual(outcome('^+{F12}'), ['SendKeys: Ctrl+Shift+F12 does nothing here.', false]);
	t.deepEqual(outcome('%e{ESC}{ESC}'), [undefined, false]);
});

test('SendKeys fills in the form that its keys open', t => {
	const client = openClient(t);
	runStatements(client, 'CS.SendKeys "^fnote{TAB}word%a", -1');
	t.deepEqual(rowsOf(client).slice(3, 5), ['500  First word.', '500  Second word.']);
});

test('keys for another program are reported, not typed into the record', t => {
	const client = openClient(t);
	runStatements(client, 'AppActivate "Notepad"\nSendKeys "hello"');
	t.false(client.editor.isEdited);
	t.deepEqual(client.effects.at(-1), {kind: 'keys-sent', detail: 'Notepad: hello'});

	runStatements(client, 'x = Shell("notepad.exe")\nSendKeys "hello"\nAppActivate "OCLC Connexion"\nSendKeys "9"');
	t.is(rowsOf(client)[0].slice(0, 8), '940  ZZZ');
});

test('a macro cannot reach the user\'s own files through the File menu', t => {
	const client = openClient(t);
	client.screen = {};
	runStatements(client, 'CS.SendKeys "%fa", -1');
	t.like(client.notice, {kind: 'problem', text: 'A macro cannot use this.'});
});

test('a key that cannot edit says why', t => {
	const client = openClient(t);
	const refusalOf = keys => {
		press(client, keys);
		return client.notice?.text ?? '';
	};

	t.regex(refusalOf('^v'), /your terminal's paste key/);
	t.regex(refusalOf('^x'), /Select some text/);
	press(client, '^{END}~650 0Whaling{F11}{END}');
	for (const keys of ['x', '{BS}', '{DEL}', '^{BS}', '^v']) {
		t.regex(refusalOf(keys), /heading is controlled/);
	}
});

function highlighted(keys, t) {
	const client = openClient(t);
	press(client, keys);
	return client.menuPath.map((index, depth) => openMenus(client.menuPath)[depth][index].label).join(' > ') || 'closed';
}

testTable(test, 'the keys of the menus', highlighted, `
	%w → Window > Next
	%w{DOWN} → Window > Previous
	%w{UP} → Window > Close All
	%w{END}{DOWN} → Window > Next
	%w{END}{HOME}{RIGHT} → Help > Keys and Commands
	%w{LEFT} → Tools > Macros
	%t{RIGHT} → Tools > Macros > Run…
	%t~{LEFT} → Tools > Macros
	%tm{ESC} → Tools > Macros
	%tm{ESC}{ESC} → closed
	%w%h → Help > Keys and Commands
	%w^c → closed
	%w{F6} → closed
`);

test('a user tool runs what is on it, but never another user tool', t => {
	const client = openClient(t);
	Object.assign(client.profile.settings.tools, {1: {kind: 'action', value: 'tools.user-2'}, 2: {kind: 'text', value: '999'}});
	const before = rowsOf(client);
	press(client, '^1');
	t.deepEqual(rowsOf(client), before);
	t.regex(client.notice.text, /Nothing is on user tool 1/);
	press(client, '^2');
	t.is(rowsOf(client)[0].slice(0, 3), '999');
});
