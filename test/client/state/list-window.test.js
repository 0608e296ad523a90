import test from 'ava';
import fc from 'fast-check';
import {ListWindow} from '../../../source/client/state/windows/list-window.js';

const step = fc.record({kind: fc.constantFrom('mark', 'drop', 'sort', 'filter', 'move'), value: fc.nat(40)});

test('a list agrees with a plain array through marks, sorts, filters and deletions', t => {
	fc.assert(fc.property(fc.uniqueArray(fc.nat(99), {minLength: 1, maxLength: 40}), fc.array(step, {maxLength: 30}), (cells, steps) => {
		const gone = new Set();
		const marks = new Set();
		const list = new ListWindow({length: cells.length, has: entry => !gone.has(entry), cells: entry => [String(cells[entry])]});
		let order = [...cells.keys()];
		let passes = () => true;
		const shown = () => order.filter(entry => !gone.has(entry) && passes(entry));
		for (const {kind, value} of steps) {
			const entry = shown()[value];
			const highlighted = shown()[list.current];
			const actions = {
				move: () => list.moveTo(value),
				mark() {
					list.toggleMark(value);
					return marks.delete(entry) || marks.add(entry);
				},
				drop() {
					gone.add(entry);
					list.drop(entry ?? -1);
				},
				sort() {
					order = order.toSorted((first, second) => (cells[first] - cells[second]) * (value % 2 ? -1 : 1));
					list.sort(0, value % 2 === 1);
				},
				filter() {
					passes = other => other % (1 + (value % 3)) === 0;
					list.setFilter({query: '', entries: new Set(order.filter(other => passes(other)))});
				},
			};
			actions[kind]();
			for (const hidden of [...marks].filter(other => !shown().includes(other))) {
				marks.delete(hidden);
			}

			const marked = shown().flatMap((other, position) => marks.has(other) ? [position] : []);
			t.deepEqual([list.entries(), shown().map((_, position) => list.entryAt(position)), list.marked.size], [shown(), shown(), marked.length]);
			const selected = marked.length > 0 ? marked : [list.current].filter(position => position < list.length);
			t.deepEqual([list.selected, list.selectedAfter(value - 1)], [selected, selected.find(position => position >= value)]);
			t.true(kind === 'move' || !shown().includes(highlighted) || list.entryAt(list.current) === highlighted);
		}
	}));
});

test('a loop that deletes the marked entries reads no cell again, however the list is sorted', t => {
	let reads = 0;
	const cells = entry => {
		reads++;
		return [String(entry)];
	};

	const list = new ListWindow({length: 100, cells});
	list.sort(0, true);
	list.search('', 0, false);
	const before = reads;
	for (let position = list.selectedAfter(-1); list.marked.size > 0; position = list.selectedAfter(-1)) {
		list.drop(list.entryAt(position));
	}

	t.deepEqual([list.length, reads], [0, before]);
});
