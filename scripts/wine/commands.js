// What is tried in the Command Prompt. The checks run in order, and later ones use the files of earlier ones.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {madeBooks, isbnOf, startCatalog} from '../../test/helpers/servers.js';

const tides = '=LDR  00000nam a2200000 i 4500\n=008  260304s2026    meu           000 0 eng d\n=245  00$aTides.\n';

const write = (machine, name, content) => fs.writeFileSync(path.join(machine.work, name), content);
const read = (machine, name) => fs.readFileSync(path.join(machine.work, name), 'utf8');

async function expect(machine, line, pattern, expectedStatus = 0) {
	const {status, output} = await machine.type(line);
	assert.match(output, pattern);
	assert.equal(status, expectedStatus, output);
	return output;
}

function writeMacro(machine, name, ...lines) {
	write(machine, name, ['Sub Main', 'Set CS = CreateObject("Connex.Client")', ...lines, 'End Sub', ''].join('\r\n'));
}

function lspMessage(message) {
	const text = JSON.stringify({jsonrpc: '2.0', ...message});
	return `Content-Length: ${text.length}\r\n\r\n${text}`;
}

export const commandChecks = {
	async 'convert, with a wildcard and a tilde'(machine) {
		write(machine, 'one.mrk', tides);
		write(machine, 'TWO.MRK', tides.replace('Tides', 'Marées'));
		await expect(machine, 'cnx convert *.mrk --out both.mrc', /Wrote 2 records/);
		await expect(machine, String.raw`cnx convert both.mrc --out ~\both.xml`, /Wrote 2 records/);
		assert.match(fs.readFileSync(path.join(await machine.folderOf('USERPROFILE'), 'both.xml'), 'utf8'), /Tides.*Marées/s);
	},

	async 'run, on worker threads and over its own input'(machine) {
		write(machine, 'many.mrk', `${tides}\n`.repeat(3000));
		await expect(machine, 'cnx run OCLC:Add33x many.mrk --defaults --jobs 2 --out MANY.MRK --report run.html', /3,000 changed/);
		assert.equal(read(machine, 'many.mrk').match(/^=336 .*\$atext/gm).length, 3000);
		await expect(machine, 'cnx run "OCLC!Add33x" one.mrk --defaults', /\+ 336/);
	},

	async 'run leaves no throwaway profile, and reports a file of two spellings once'(machine) {
		writeMacro(machine, 'twice.bas', 'MsgBox CStr(CS.Search("WC", "au:austen") > 0)', 'Open "a.txt" For Output As #1', 'Close', 'Open "A.TXT" For Append As #1', 'Close');
		const output = await expect(machine, 'cnx run twice.bas --json', /"status":"ok"/);
		assert.equal(output.match(/file-written/g).length, 1);
		assert.deepEqual(fs.readdirSync(await machine.folderOf('TEMP')).filter(name => name.startsWith('cnx-')), []);
	},

	async 'the names of devices make no files'(machine) {
		await expect(machine, 'cnx convert one.mrk --out nul', /Wrote 1 record/);
		await expect(machine, 'cnx convert one.mrk --out con --to mrk', /\$aTides/);
		await expect(machine, 'cnx convert one.mrk --out aux.mrc', /keeps that name for a device/, 2);
		assert.deepEqual(fs.readdirSync(machine.work).filter(name => /^(?:nul|con|aux)/.test(name)), []);
	},

	async 'a file that is open elsewhere is left as it was'(machine) {
		// The Command Prompt itself holds the file, as the input that it redirects.
		await expect(machine, 'cnx convert both.mrc --out one.mrk < one.mrk', /another program has it open\. Close it there/, 2);
		assert.equal(read(machine, 'one.mrk'), tides);
	},

	async check(machine) {
		writeMacro(machine, 'wrong.bas', 'x = (');
		await expect(machine, 'cnx check OCLC wrong.bas', /wrong\.bas:3/, 1);
	},

	async validate(machine) {
		await expect(machine, 'cnx validate both.mrc --report problems.csv', /2 records/, 1);
		assert.match(read(machine, 'problems.csv'), /Marées/);
	},

	async import(machine) {
		writeMacro(machine, 'find.bas', 'MsgBox "Found " & CS.Search("WC", "ti:marees")');
		await expect(machine, 'cnx import both.mrc --into WC --home other', /2 records/);
		await expect(machine, 'cnx run find.bas --home other', /Found 1/);
	},

	async fetch(machine) {
		const teardowns = [];
		const {url} = await startCatalog({teardown: stop => teardowns.push(stop)}, madeBooks(3));
		try {
			write(machine, 'isbns.txt', `${isbnOf(1)}\r\n${isbnOf(3)}\r\n`);
			await expect(machine, `cnx fetch --source ${url} --keys isbns.txt --out fetched.xml`, /2 records/);
			assert.deepEqual(read(machine, 'fetched.xml').match(/Tides \d/g), ['Tides 1', 'Tides 3']);
		} finally {
			for (const stop of teardowns) {
				stop();
			}
		}
	},

	async book(machine) {
		fs.mkdirSync(path.join(machine.work, 'Mine'));
		writeMacro(machine, 'Mine/Note.bas', 'CS.AddField 1, "500  Mine."');
		await expect(machine, 'cnx book pack Mine Mine.mbk', /Mine\.mbk/);
		await expect(machine, 'cnx book extract Mine.mbk again', /again/);
		assert.equal(read(machine, 'again/Note.bas'), read(machine, 'Mine/Note.bas'));
		await expect(machine, 'cnx book add Mine.mbk --home other', /Added Mine/);
		await expect(machine, 'cnx book list Mine --home other', /Note/);
	},

	async lsp(machine) {
		const textDocument = {
			uri: 'file:///c%3A/wrong.bas', languageId: 'oml', version: 1, text: read(machine, 'wrong.bas'),
		};
		write(machine, 'messages.txt', lspMessage({id: 1, method: 'initialize', params: {processId: null, rootUri: null, capabilities: {}}})
		+ lspMessage({method: 'textDocument/didOpen', params: {textDocument}}));
		// The server needs its input to stay open, which a redirected file would not do.
		fs.copyFileSync(new URL('editor.cjs', import.meta.url), path.join(machine.work, 'editor.cjs'));
		await expect(machine, 'node editor.cjs messages.txt', /publishDiagnostics.*"line":2/);
	},

	async 'test, with the tests of the bundled macros'(machine) {
		fs.cpSync(path.join(machine.program, 'macros'), path.join(machine.work, '..', 'macros'), {recursive: true});
		await expect(machine, String.raw`cnx test ..\macros --timeout 300`, /^(\d{3,}) tests: \1 passed/m);
	},
};
