// Wine's console garbles escape sequences, so the frames go through a pipe. Keys still come through the console.
const fs = require('node:fs');
const process = require('node:process');
const {Writable} = require('node:stream');

const output = new Writable({
	write(bytes, _encoding, done) {
		fs.writeFileSync(1, bytes);
		done();
	},
});
Object.defineProperty(process, 'stdout', {value: Object.assign(output, {isTTY: true, columns: 100, rows: 30})});
