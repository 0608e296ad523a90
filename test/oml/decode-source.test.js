import {Buffer} from 'node:buffer';
import test from 'ava';
import {decodeSource} from '../../source/oml/decode-source.js';

const mixed = (ansi, utf8) => decodeSource(Buffer.concat([Buffer.from(ansi, 'latin1'), Buffer.from(utf8)]));

test('a line in Windows-1252 does not garble a UTF-8 macro', t => {
	t.is(mixed('\' Zoë\r\n', 'MsgBox "Reçu"'), '\' Zoë\r\nMsgBox "Reçu"');
});

test('a Windows-1252 macro may hold a line that looks like UTF-8', t => {
	t.is(mixed('a = "ßa"\nb = "ßb"\n', 'c = "é"'), 'a = "ßa"\nb = "ßb"\nc = "Ã©"');
});
