// Opening and closing files, positions in them, and Get and Put.
import {OmlError} from '../errors.js';
import {byteSource, decode, encode} from '../runtime/binary.js';
import type {Channel, FileMode} from '../runtime/files.js';
import type {Slot} from '../runtime/references.js';
import type {Run} from '../runtime/run.js';
import {checkLength} from '../runtime/strings.js';
import {isAggregate} from '../types.js';
import {checkStart, truth} from './arguments.js';
import {stateful} from './builtin.js';

const modeNumbers: Record<FileMode, number> = {
	input: 1, output: 2, random: 4, append: 8, binary: 32,
};

function open(run: Run, ...[path, mode, isReadOnly, number, length = 128]: [string, FileMode, number, number, number?]): void {
	const recordLength = checkLength(checkStart(length));
	run.files.open(path, mode, number, isReadOnly !== 0).recordLength = recordLength;
}

/** A Random file counts records where the others count bytes. */
const unitOf = (channel: Channel) => channel.mode === 'random' ? channel.recordLength : 1;

function seek(channel: Channel, position?: number): Channel {
	if (position !== undefined) {
		if (position < 1) {
			throw new OmlError(63, String(position));
		}

		channel.position = (position - 1) * unitOf(channel);
		channel.isExhausted = false;
	}

	return channel;
}

function get(run: Run, number: number, position: number | undefined, {type, cell}: Slot): void {
	const channel = seek(run.files.get(number, 'binary', 'random'), position);
	const start = channel.position;
	const size = isAggregate(type) ? channel.file.size() : Infinity;
	let ahead = '';
	const take = (length: number) => {
		// An array comes a value at a time, so each read asks for as much again as has been taken.
		ahead = ahead.length < length && channel.position < size ? channel.file.read(channel.position, length + channel.position - start) : ahead;
		const bytes = ahead.slice(0, length);
		ahead = ahead.slice(length);
		channel.isExhausted = bytes.length < length;
		channel.position += length;
		return bytes.padEnd(length, '\0');
	};

	const isRandom = channel.mode === 'random';
	cell.value = decode(type, cell.value, isRandom ? byteSource(take(channel.recordLength)) : take, isRandom);
}

function put(run: Run, number: number, position: number | undefined, {type, cell}: Slot): void {
	const channel = seek(run.files.get(number, 'binary', 'random'), position);
	const isRandom = channel.mode === 'random';
	const bytes = encode(type, cell.value, isRandom);
	if (isRandom && bytes.length > channel.recordLength) {
		throw new OmlError(59, `${bytes.length} bytes do not fit a record of ${channel.recordLength}`);
	}

	channel.write(isRandom ? bytes.padEnd(channel.recordLength, '\0') : bytes);
}

function isAtEnd(channel: Channel): boolean {
	return channel.mode === 'input' ? channel.peek() === '' : channel.isExhausted || channel.position >= channel.file.size();
}

function location(channel: Channel): number {
	return channel.mode === 'binary' ? channel.position : Math.ceil(channel.position / channel.recordLength);
}

function lock(run: Run, number: number): void {
	run.files.get(number);
}

export const openFileBuiltins = () => [
	stateful('Open path$, mode$, readOnly%, number%, [length&]', 'Opens a file under a number.', open, {usage: 'Open path For Input|Output|Append|Random|Binary As #number [Len = length]'}),
	stateful('Close number%...', 'Closes files; with no number, all of them.', (run: Run, ...numbers: number[]) => {
		run.files.close(numbers);
	}),
	stateful('Reset', 'Closes all files.', (run: Run) => {
		run.files.close();
	}),
	stateful('FreeFile As Integer', 'The lowest file number that is not in use.', (run: Run) => run.files.freeNumber()),
	stateful('Eof(number%) As Integer', 'Whether a file has been read to its end.', (run: Run, number: number) => truth(isAtEnd(run.files.get(number)))),
	stateful('Lof(number%) As Long', 'The length of an open file, in bytes.', (run: Run, number: number) => run.files.get(number).file.size()),
	stateful('Loc(number%) As Long', 'The last byte, record or block of 128 bytes that was read or written.', (run: Run, number: number) => location(run.files.get(number))),
	stateful('Seek(number%) As Long', 'The next byte or record of a file, from 1.', (run: Run, number: number) => {
		const channel = run.files.get(number);
		return Math.floor(channel.position / unitOf(channel)) + 1;
	}),
	stateful('Seek number%, position&', 'Moves to a byte or a record, from 1.', (run: Run, number: number, position: number) => seek(run.files.get(number), position)),
	stateful('Get number%, [position&], ByRef variable', 'Reads a variable\'s bytes from a Binary or Random file.', get),
	stateful('Put number%, [position&], ByRef variable', 'Writes a variable\'s bytes to a Binary or Random file.', put),
	stateful(
		'FileAttr(number%, [what%]) As Long',
		'A file\'s mode: 1 Input, 2 Output, 4 Random, 8 Append, 32 Binary. With a what of 2, its handle.',
		(run: Run, number: number, what = 1) => what === 2 ? number : modeNumbers[run.files.get(number).mode],
	),
	stateful('Lock number%, [first&], [last&]', 'Keeps other programs from a file. Here there are none.', lock, {usage: 'Lock #number[, first To last]'}),
	stateful('Unlock number%, [first&], [last&]', 'Ends a Lock.', lock, {usage: 'Unlock #number[, first To last]'}),
];
