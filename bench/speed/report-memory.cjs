// Preloaded into a contestant: writes its peak resident memory, in KiB, to descriptor 3.
const fs = require('node:fs');
const process = require('node:process');

process.on('exit', () => {
	fs.writeSync(3, String(process.resourceUsage().maxRSS));
});
