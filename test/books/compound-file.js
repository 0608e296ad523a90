// Books made and read by the cfb package, which shares no code with ours.
import {Buffer} from 'node:buffer';
import CFB from 'cfb';

/** Streams are given and taken as byte strings, by name. */
export function foreignBook(streams) {
	const file = CFB.utils.cfb_new();
	for (const [name, text] of Object.entries(streams)) {
		CFB.utils.cfb_add(file, name, Buffer.from(text, 'latin1'));
	}

	return Buffer.from(CFB.write(file, {type: 'buffer'}));
}

export function streamsIn(bytes) {
	const streams = CFB.read(bytes, {type: 'buffer'}).FileIndex.filter(({type, name}) => type === 2 && !name.startsWith('\u0001'));
	return Object.fromEntries(streams.map(({name, content}) => [name, Buffer.from(content ?? []).toString('latin1')]));
}

export const source = (text = 'hello') => `Sub Main\r\n  MsgBox "${text}"\r\nEnd Sub\r\n`;
