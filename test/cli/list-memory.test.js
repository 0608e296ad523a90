import {Buffer} from 'node:buffer';
import {spawnSync} from 'node:child_process';
import process from 'node:process';
import test from 'ava';
import {formatRecords} from '../../source/marc/files/index.js';
import {cliPath, temporaryFolder} from '../helpers/command-line.js';
import {recordOf} from '../helpers/records.js';

test('a list\'s records do not count against the macro\'s memory', t => {
	// Decoded, these 1,500,000 fields would take more than the whole heap.
	const record = formatRecords([recordOf(Array.from({length: 100}, (_, index) => `500   $aNote ${index}`))], 'mrc');
	const cwd = temporaryFolder(t, {
		'big.mrc': Buffer.concat(Array.from({length: 15_000}, () => record)),
		'work.bas': 'Sub Main\nDim room(1500000) As Long, more(1500000) As Long\nMsgBox "Done."\nEnd Sub\n',
	});
	const {status, stdout} = spawnSync(process.execPath, ['--max-old-space-size=100', cliPath, 'run', 'work.bas', 'big.mrc', '--list'], {cwd, encoding: 'utf8'});
	t.deepEqual([status, stdout], [0, 'Done.\n']);
});
