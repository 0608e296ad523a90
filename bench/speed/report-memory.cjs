// Preloaded into a contestant: writes its peak resident memory, in KiB, to descriptor 3.
const fs = require('node:fs');
const process = require('node:process');
const {isMainThread} = require('node:worker_threads');

// On Linux `maxRSS` starts from the peak of the process that started this one.
const peak = () => process.platform === 'linux' ? /VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1] : process.resourceUsage().maxRSS;

if (isMainThread) {
	process.on('exit', () => {
		fs.writeSync(3, String(peak()));
	});
}
