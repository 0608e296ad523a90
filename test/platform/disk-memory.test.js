import test from 'ava';
import {DiskMemory} from '../../source/platform/files/disk-memory.js';
import {Gate} from '../../source/system/gate.js';

test.serial('a batch looks at the disk again after a fifth of a second, and any other run every time', t => {
	const {now} = Date;
	t.teardown(() => Object.assign(Date, {now}));
	const gate = new Gate();
	const memory = new DiskMemory(gate, 'content');
	let looks = 0;
	const lookAt = time => {
		Date.now = () => time;
		return memory.recall('path', () => ++looks);
	};

	t.deepEqual([lookAt(1000), lookAt(1000)], [1, 2]);
	gate.beginRun();
	t.deepEqual([lookAt(1000), lookAt(1200), lookAt(1201)], [3, 3, 4]);
	gate.endBatch();
	t.is(lookAt(1201), 5);
});
