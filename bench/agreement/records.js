// Records as MARC-in-JSON, and the built command that reads and changes them.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';

const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** Gives each line of the output as an object. Exit status 1 only means that some record's run failed. */
export function cnx(arguments_, records = []) {
	const input = records.map(record => JSON.stringify(record)).join('\n');
	const {status, stdout, stderr} = spawnSync(process.execPath, [cli, ...arguments_], {input, encoding: 'utf8', maxBuffer: Infinity});
	if (status !== 0 && (status !== 1 || stdout === '')) {
		throw new Error(stderr);
	}

	return stdout.split('\n').filter(Boolean).map(line => JSON.parse(line));
}

export function readFolder(folder) {
	const files = fs.readdirSync(folder).filter(name => /\.(?:mrc|mrk|xml)$/i.test(name));
	return files.flatMap(name => cnx(['convert', path.join(folder, name), '--to', 'json']));
}

export const fieldsOf = (record, tags) => record.fields.flatMap(field => Object.entries(field)).filter(([tag]) => tags.test(tag));

export const without = (record, tags) => ({...record, fields: record.fields.filter(field => !tags.test(Object.keys(field)[0]))});

export const isAuthority = record => record.leader[6] === 'z';
