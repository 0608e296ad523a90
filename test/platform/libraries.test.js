import {Buffer} from 'node:buffer';
import test from 'ava';
import {readWhole} from '../../source/platform/files/whole-file.js';
import {SimulatedClock} from '../../source/platform/index.js';
import {errorOf, machine, variable} from './machine.js';

function libraries(t, files) {
	const setup = machine(t, files);
	const of = library => (entry, ...values) => setup.host.callLibrary(library, entry, values.map(value => typeof value === 'string' ? variable(value) : value));
	return {
		...setup, of, kernel: of('KERNEL32.dll'), user: of('user32'),
	};
}

const textIn = ({bytes}) => bytes.toString('latin1').split('\0')[0];

test('the clipboard reads as UTF-16, and spare elements stay 0', t => {
	const {kernel, user, clipboard} = libraries(t);
	t.is(kernel('GlobalLock', user('GetClipboardData', 13)), 0);
	t.is(kernel('lstrlenW', 0), 0);
	clipboard.text = 'ǂж';
	user('OpenClipboard', user('GetActiveWindow'));
	const address = kernel('GlobalLock', user('GetClipboardData', 13));
	const units = variable(8);
	kernel('RtlMoveMemory', units, address, kernel('lstrlenW', address) * 2);
	t.is(units.bytes.toString('utf16le'), 'ǂж\0\0');
	t.is(kernel('lstrlenW', address + 2), 1);
});

test('format 13 wins over format 1 in either order', t => {
	const {kernel, user, clipboard} = libraries(t);
	for (const formats of [[1, 13], [13, 1], [1]]) {
		user('OpenClipboard', 0);
		user('EmptyClipboard');
		for (const format of formats) {
			const block = kernel('GlobalAlloc', 0, 5);
			kernel('lstrcpy', kernel('GlobalLock', block), format === 1 ? 'a\u0092' : Buffer.from('αβ', 'utf16le').toString('latin1'));
			t.is(user('SetClipboardData', format, block), block);
		}

		t.is(clipboard.text, formats.includes(13) ? 'αβ' : 'a’');
	}
});

test('memory calls stay within their blocks and variables', t => {
	const {kernel} = libraries(t);
	const small = variable(2);
	kernel('RtlMoveMemory', small, 'abcdef', 2 ** 31);
	t.is(small.bytes.toString(), 'ab');
	const block = kernel('GlobalAlloc', 0, 4);
	t.is(kernel('GlobalSize', block), 4);
	t.is(errorOf(() => kernel('RtlMoveMemory', small, block + 8, 1)), 5);
	kernel('GlobalFree', block);
	t.is(errorOf(() => kernel('lstrlenA', block)), 5);
	t.is(errorOf(() => kernel('GlobalAlloc', 0, 1e9)), 7);
	t.is(kernel('GlobalAlloc', 0, -1), 0);
});

test('code pages convert both ways', t => {
	const {kernel} = libraries(t);
	const [wide, narrow] = [variable(4), variable(3)];
	t.is(kernel('MultiByteToWideChar', 65_001, 0, '\u00C7\u0082', -1, 0, 0), 2);
	kernel('MultiByteToWideChar', 65_001, 0, '\u00C7\u0082', -1, wide, 2);
	t.is(wide.bytes.toString('utf16le'), 'ǂ\0');
	t.is(kernel('WideCharToMultiByte', 65_001, 0, wide, 1, narrow, 3, 0, 0), 2);
	t.is(textIn(narrow), '\u00C7\u0082');
});

test('folders and names fill a buffer, or tell the room that they need', t => {
	const {kernel, of, files} = libraries(t);
	const buffer = variable(260);
	t.is(kernel('GetTempPathA', 3, buffer), 39);
	t.is(kernel('GetTempPathA', 260, buffer), 38);
	t.is(kernel('GetTempFileName', textIn(buffer), 'oclc', 0, buffer), 1);
	t.is(files.info(textIn(buffer)).name, 'ocl1.tmp');
	const room = variable('\u0004\u0001\0\0');
	t.is(of('advapi32.dll')('GetUserNameA', buffer, room), 1);
	t.deepEqual([textIn(buffer), room.bytes.readInt32LE()], ['Cataloger', 10]);
});

test('.ini files are edited in place', t => {
	const {kernel, files} = libraries(t, {'share/a.ini': '; note\n[User]\nName = "Ann"\nCopies=3x\n\n[Old]\nk=v\n'});
	const read = (section, key, room = 99) => {
		const buffer = variable(99);
		const length = kernel('GetPrivateProfileStringA', section, key, 'none', buffer, room, 'S:a.ini');
		return buffer.bytes.toString('latin1', 0, length);
	};

	t.deepEqual([read('user', 'NAME'), read('User', 'Name', 3), read('User', 'k'), read('User', 0), read(0, 0)], ['Ann', 'An', 'none', 'Name\0Copies\0', 'User\0Old\0']);
	t.is(kernel('GetPrivateProfileIntA', 'User', 'Copies', 1, 'S:a.ini'), 3);
	for (const values of [['User', 'Name', 'Bo'], ['User', 'Copies', 0], ['User', 'Site', 'Main'], ['Old', 0, 0], ['New', 'a', 'b']]) {
		t.is(kernel('WritePrivateProfileStringA', ...values, 'S:a.ini'), 1);
	}

	t.is(readWhole(files, 'S:a.ini'), '; note\r\n[User]\r\nName=Bo\r\nSite=Main\r\n\r\n[New]\r\na=b\r\n');
	t.is(kernel('WritePrivateProfileStringA', 'a', 'b', 'c', String.raw`S:\none\a.ini`), 0);
});

test('programs are reported, Sleep pauses, and other DLLs are named in an error', t => {
	const {kernel, of, effects} = libraries(t);
	t.true(of('shell32')('ShellExecuteA', 0, 'open', 'https://example.org/', 0, 0, 1) > 32);
	t.deepEqual(effects, ['shell https://example.org/']);
	t.deepEqual([...kernel('Sleep', 300)], [{kind: 'sleep', milliseconds: 300}]);
	const ticks = kernel('GetTickCount');
	t.is(kernel('GetTickCount'), ticks + 10);
	t.like(t.throws(() => of('wininet.dll')('InternetOpenA')), {number: 48, message: 'Error in loading DLL: wininet.dll is not simulated, so InternetOpenA cannot be called'});
	t.like(t.throws(() => kernel('CreateProcessA')), {number: 903});
});

test('a simulated clock starts where it is told, and moves on as it is read', t => {
	const clock = new SimulatedClock(1000);
	t.deepEqual([clock.now(), clock.now()], [1000, 1010]);
	clock.advance(500);
	t.is(clock.now(), 1520);
});
