import {dialogInput, overlayDialog} from '../../../source/ui/dialog/index.js';
import {spanAt} from '../../../source/ui/draw/line.js';
import {shownText} from '../../../source/ui/draw/text.js';
import {control, drive, eventsOf} from '../../helpers/dialogs.js';

/** A dialog on a screen, which is empty unless its lines are given. */
export function show(task, width = 80, height = 21, under = Array.from({length: height}, () => [])) {
	const run = drive(task);
	const send = event => run.send(event);
	const draw = () => overlayDialog(under, run.dialog, {width, height}, send);
	const rows = () => draw().map(line => line.map(({text}) => shownText(text)).join(''));
	return {
		run,
		draw,
		rows,
		text: () => rows().join('\n'),
		/** Where a text starts. */
		find(text) {
			const y = rows().findIndex(row => row.includes(text));
			return {x: rows()[y]?.indexOf(text), y};
		},
		click(text) {
			const {x, y} = this.find(text);
			const {span, offset} = spanAt(draw()[y], x);
			span.click(offset);
		},
		input(...inputs) {
			for (const event of eventsOf(...inputs)) {
				draw();
				dialogInput(run.dialog, event.key ?? event, send);
			}
		},
	};
}

export const okAt = (x, y) => control('OKButton', [x, y, 40, 14]);
export const numbered = (count, make) => Array.from({length: count}, (_, index) => make(index));
