import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {mrkOf} from '../../helpers/open-file.js';
import {startScreen} from '../../helpers/terminal.js';

test.serial('many edits survive a crash, and wait for a file that is away', async t => {
	const first = await startScreen(t, ['a.mrk'], {files: {'a.mrk': mrkOf(...Array.from({length: 250}, (_, index) => `T${index}`))}});
	const {folder} = first;
	const at = name => path.join(folder, name);
	const isKept = () => fs.existsSync(at('home/recovery')) && fs.readdirSync(at('home/recovery')).some(name => name.endsWith('.json') && fs.readFileSync(at(`home/recovery/${name}`), 'utf8').includes('"count":249'));
	first.press('Alt+L', 'Ctrl+Space', 'Ctrl+Alt+D');
	first.type('y');
	await first.see(/1 of 1\b/);
	await first.until(isKept, 'the recovery file');
	first.kill();
	await first.exit();

	fs.renameSync(at('a.mrk'), at('away.mrk'));
	const second = await startScreen(t, [], {folder});
	await second.see('File a.mrk: 249 records');
	second.press('Enter');
	await second.see('could not be put back');
	second.press('Ctrl+Q');
	await second.exit();

	fs.renameSync(at('away.mrk'), at('a.mrk'));
	const third = await startScreen(t, [], {folder});
	third.press('Enter');
	await third.see('Recovered.', /1 of 1\b/);
	third.press('Ctrl+Z');
	await third.see('Took back the recovered edits (249 records).');
	t.regex(third.text, /of 250/);
});
