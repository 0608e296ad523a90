import {Buffer} from 'node:buffer';
import test from 'ava';
import {actions} from '../../source/client/actions/index.js';
import {plainKeyFor} from '../../source/client/actions/keys/keymap.js';
import {dialectOf, losesKey} from '../../source/ui/terminal/dialect.js';
import {InputDecoder} from '../../source/ui/terminal/input-decoder.js';
import {openClient} from '../helpers/client.js';

const terminals = {
	xterm: {env: {TERM: 'xterm-256color'}, platform: 'linux'},
	rxvt: {env: {TERM: 'rxvt-unicode'}, platform: 'linux'},
	console: {env: {TERM: 'linux'}, platform: 'linux'},
	apple: {env: {TERM: 'xterm-256color', TERM_PROGRAM: 'Apple_Terminal'}, platform: 'darwin'},
	appleBySsh: {env: {TERM: 'xterm-256color', CNX_TERMINAL: 'Apple'}, platform: 'linux'},
	windows20: {env: {WT_SESSION: '1'}, platform: 'win32'},
	windows22: {env: {WT_SESSION: '1'}, platform: 'win32', version: 'v22.17.0'},
	windows22Console: {env: {}, platform: 'win32', version: 'v22.17.0'},
};

const dialect = name => dialectOf({version: 'v20.19.0', ...terminals[name]});

/** Each read is followed by a pause, unless it is an array of reads that come at once. */
function decode(terminal, ...reads) {
	const decoder = new InputDecoder(dialect(terminal));
	const keys = reads.flatMap(read => [...[read].flat().flatMap(part => decoder.push(Buffer.from(part.replaceAll('␛', '\u001B')))), ...decoder.flush()]);
	return keys.map(({chord, text, alike}) => chord === 'Paste' ? `<${text}>` : text ?? [chord, alike].filter(Boolean).join('/')).join(' ');
}

const late = '␛[25~␛[26~␛[28~␛[29~␛[31~␛[32~␛[33~␛[34~';

for (const [terminal, name, input, expected] of [
	['windows20', 'F1 to F6', '␛[[A␛[[E␛[17~', 'F1 F5 F6'],
	['windows20', 'Shift and F1 to F12', `␛[23~␛[24~${late}␛[23$␛[24$`, 'Shift+F1 Shift+F2/F12 Shift+F3 Shift+F4 Shift+F5 Shift+F6 Shift+F7 Shift+F8 Shift+F9 Shift+F10 Shift+F11 Shift+F12'],
	['windows20', 'Ctrl and Alt', '␛[11^␛[23^␛[29^␛␛[[C␛␛[19~␛␛[28~', 'Ctrl+F1 Ctrl+F11 Ctrl+Shift+F6 Alt+F3 Alt+F8 Alt+Shift+F5'],
	['windows22', 'xterm\'s keys', '␛[24~␛[15;2~␛[Z', 'F12 Shift+F5 Shift+Tab'],
	['windows22', 'the older keys, once it has seen one', '␛[28~␛[23~', 'Shift+F5 Shift+F1'],
	['windows22Console', 'the older keys, from the start', '␛[1;5A␛[4;5~␛[23~␛[24~', 'Ctrl+Up Ctrl+End Shift+F1 Shift+F2/F12'],
	['windows22Console', 'xterm\'s keys, once it has seen one', '␛[15;2~␛[24~␛[[A␛[24~␛OP␛[24~', 'Shift+F5 F12 F1 Shift+F2/F12 F1 F12'],
	['apple', 'Shift and F5 to F12', late, 'Shift+F5/Alt+F8 Shift+F6/Alt+F9 Shift+F7/Alt+F10 Shift+F8/Alt+F11 Shift+F9/Alt+F12 Shift+F10 Shift+F11 Shift+F12'],
	['apple', 'keys that Option also sends', '␛[15~␛[17~␛[19~␛[24~', 'F5 F6/Alt+F1 F8/Alt+F3 F12/Alt+F7'],
	['apple', 'Option and an arrow', '␛b␛f␛B␛e', 'Alt+Left Alt+Right Alt+Shift+B Alt+E'],
	['appleBySsh', 'the same', '␛[19~␛b', 'F8/Alt+F3 Alt+Left'],
	['rxvt', 'Shift', '␛[23~␛[28~', 'F11/Shift+F1 Shift+F5'],
	['console', 'Shift', '␛[23~␛[25~␛[31~', 'F11 Shift+F1 Shift+F5'],
	['xterm', 'keys that are its own', '␛[19~␛[23~␛b', 'F8 F11 Alt+B'],
	['xterm', 'keys that are another terminal\'s', '␛[25~␛[29~', 'Shift+F5/Shift+F3 Shift+F8/Shift+F6'],
	['xterm', 'Cmd, which never types', '␛[99;9u␛[118;9u␛[107;9u␛[99;10u␛[1;9D␛[27;9;107~', 'Ctrl+Insert Ctrl+V'],
	['xterm', 'Caps Lock and Num Lock', '␛[115;197u␛[19;129~␛[99;137u', 'Ctrl+S F8 Ctrl+Insert'],
	['xterm', 'Russian and Greek layouts', '␛[1099::115;5u␛[963::115;5u␛[1080:1048:98;6u␛[27;5;1099~␛у', 'Ctrl+S Ctrl+S Ctrl+Shift+B Ctrl+S Alt+E'],
	['xterm', 'a Latin layout by its letters', '␛[122::121;5u', 'Ctrl+Z'],
]) {
	test(`${terminal}: ${name}`, t => {
		t.is(decode(terminal, input), expected);
	});
}

test('on Windows, text that comes at once is a paste', t => {
	t.is(decode('windows20', ['It was\rlate', ' at\tnight.\r']), '<It was\r\nlate at\tnight.\r\n>');
	t.is(decode('windows22', 'a\rb'), '<a\r\nb>');
	t.is(decode('windows20', ['abcd', '␛[A']), '<abcd> Up');
});

test('typing is no paste: a few keys, a held key, or any text where pastes are marked', t => {
	t.is(decode('windows20', 'a', 'abc', '\r\r\r\r'), 'a a b c Enter Enter Enter Enter');
	t.is(decode('windows22', '␛[200~x␛[201~', 'abcd\r'), '<x> a b c d Enter');
	t.is(decode('xterm', 'abcd\r'), 'a b c d Enter');
});

for (const name of Object.keys(terminals)) {
	test(`${name}: every command has a way that gets through`, t => {
		const client = openClient(t);
		client.terminal = {hasOptionArrows: dialect(name).hasOptionArrows, losesKey: chord => losesKey(dialect(name), chord)};
		const alwaysSent = /^(?:Ctrl\+)?(?:Shift\+)?(?:Left|Right|Home|End|Delete)$/;
		const stranded = actions.filter(action => !plainKeyFor(client, action) && !action.keys?.some(chord => alwaysSent.test(chord) && !client.terminal.losesKey(chord)));
		t.deepEqual(stranded.map(({id}) => id), []);
	});
}

test('the hints show the way that gets through', t => {
	const client = openClient(t);
	const waysIn = name => {
		client.terminal = {hasOptionArrows: dialect(name).hasOptionArrows, losesKey: chord => losesKey(dialect(name), chord)};
		return ['headings.control', 'edit.move-up', 'cursor.next-subfield', 'cursor.previous-cell', 'file.print', 'file.log-on'].map(id => plainKeyFor(client, actions.find(action => action.id === id)));
	};

	t.deepEqual(waysIn('xterm'), ['F11', 'Alt+Up', 'Alt+Right', 'Shift+Tab', 'F12', 'Ctrl+F1']);
	t.deepEqual(waysIn('windows20'), ['Alt+E H S', 'Alt+E T U', 'Alt+.', 'Ctrl+Up', 'Ctrl+P', 'Ctrl+F1']);
	t.deepEqual(waysIn('apple'), ['Alt+E H S', 'Alt+Up', 'Alt+Right', 'Shift+Tab', 'F12', 'Alt+Shift+F L']);
});
