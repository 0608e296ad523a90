import test from 'ava';
import {Editor} from '../../source/editor/editor.js';
import {selectedText} from '../../source/editor/typing.js';
import {RecordView} from '../../source/ui/record/record-view.js';
import {recordOf} from '../helpers/records.js';
import {testTable} from '../helpers/tables.js';

const lines = ['100 1 $aLong name', '110 2 $aX', '245 10$aOne two', '500   $aa', '500   $ab', '500   $ac', '500   $ad'];

/** The first line in view, the cursor and the selection, in a window of three lines whose data starts at x = 12. */
function after(events) {
	const editor = new Editor(recordOf(lines));
	const view = RecordView.of(editor);
	const draw = () => view.draw({width: 40, height: 3}, true, new Set());
	for (const event of events.split(', ')) {
		const [mouse, x, y, modifier] = event.split(' ');
		draw();
		if (mouse === 'lines') {
			view.moveByLines(Number(x), false);
		} else {
			view.mouse({
				mouse, x: Number(x), y: Number(y), [modifier]: true,
			});
		}
	}

	draw();
	return [view.scroll.top, Object.values(editor.position).join(','), selectedText(editor) ?? 'nothing'];
}

testTable(test, 'the mouse and the movements by screen line', after, `
	press 13 2 → 0 | 3,7 | nothing
	press 5 2 → 0 | 3,1 | 245
	press 10 2 → 0 | 3,5 | 0
	double 17 2 → 0 | 3,10 | two
	press 13 2, drag 17 2 → 0 | 3,7 | ne t
	press 13 2, press 15 2 shift → 0 | 3,7 | ne
	wheel-down 0 0 → 3 | 1,1 | nothing
	wheel-down 0 0, wheel-down 0 0, press 12 0 → 4 | 5,6 | nothing
	wheel-down 0 0, wheel-up 0 0 → 0 | 1,1 | nothing
	press 17 0, lines 1, lines 1 → 0 | 3,11 | nothing
	press 12 2, lines 1 → 1 | 4,6 | nothing
	lines 2 → 2 | 3,1 | nothing
`);
