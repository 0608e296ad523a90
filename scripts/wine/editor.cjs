// Stands in for an editor: sends a file of messages to the language server, and prints its answers up to the first diagnostics.
const {spawn} = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const process = require('node:process');

const server = spawn(process.execPath, [path.join(process.execPath, '../../dist/cli.js'), 'lsp', '--stdio']);
server.stdin.write(fs.readFileSync(process.argv[2]));
server.stdout.on('data', bytes => {
	process.stdout.write(bytes);
	if (bytes.includes('publishDiagnostics')) {
		server.kill();
	}
});
