import {Buffer} from 'node:buffer';
import AdmZip from 'adm-zip';

export function zipOf(files) {
	const zip = new AdmZip(undefined, {noSort: true});
	for (const [name, content] of Object.entries(files)) {
		zip.addFile(name, Buffer.from(content)).header.time = new Date(2026, 0, 1);
	}

	return zip.toBuffer();
}

export function tarOf(files) {
	const blocks = Object.entries(files).flatMap(([name, content]) => {
		const header = Buffer.alloc(512);
		header.write(name);
		header.write(content.length.toString(8).padStart(11, '0'), 124);
		header.write('0', 156);
		header.write('ustar\u000000', 257);
		return [header, Buffer.from(content), Buffer.alloc((512 - (content.length % 512)) % 512)];
	});
	return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}
