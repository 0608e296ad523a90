import type {ControlKind} from '../../task/dialog-state.js';
import {parseLines} from './blocks.js';
import {parseExpression} from './expressions.js';
import type {Parser} from './parser.js';
import type {
	Control, Dialog, Expression, Name,
} from './syntax.js';

/** What a control takes before its identifier. */
type Shape = 'nothing' | 'box' | 'text' | 'list' | 'picture';

const shapes: Array<[Shape, ControlKind[]]> = [
	['nothing', ['ButtonGroup', 'OptionGroup']],
	['box', ['OKButton', 'CancelButton', 'TextBox']],
	['text', ['Text', 'GroupBox', 'PushButton', 'CheckBox', 'OptionButton']],
	['list', ['ListBox', 'DropListBox', 'ComboBox', 'DropComboBox']],
	['picture', ['Picture']],
];

const controls = new Map(shapes.flatMap(([shape, kinds]) => kinds.map(control => [control.toLowerCase(), {control, shape}])));
const synonyms = new Map([['button', 'pushbutton'], ['staticcombobox', 'combobox']]);

const valueCounts = {
	nothing: 0, box: 4, text: 5, list: 5, picture: 5,
};

/** Values between commas, of which one may be an `.identifier`. Whatever follows that is a style, which a terminal cannot show. */
function parseValues(parser: Parser): {values: Expression[]; id?: Name} {
	const values: Expression[] = [];
	let id: Name | undefined;
	parser.list(() => {
		if (parser.is('.') && (parser.endsStatement(2) || parser.peek(2).key === ',')) {
			parser.next();
			id = parser.expectWord();
		} else if (!parser.is(',') && !parser.isAtStatementEnd) {
			const value = parseExpression(parser);
			if (!id) {
				values.push(value);
			}
		}
	});
	return {values, id};
}

function parseControl(parser: Parser): Control {
	const word = parser.token;
	const {control, shape} = controls.get(synonyms.get(word.key) ?? word.key) ?? parser.expected('a dialog control or End Dialog');
	parser.next();
	const noEcho = control === 'TextBox' && parser.accept('noecho');
	const {values, id} = parseValues(parser);
	const wanted = valueCounts[shape];
	const isFitting = values.length === wanted || (shape === 'picture' && values.length > wanted) || (control === 'GroupBox' && values.length === 4);
	if (!isFitting) {
		const parts = ['x, y, width, height', shape === 'list' ? 'list' : 'text'].slice(0, Math.max(0, wanted - 3));
		parser.fail(`${word.text} takes ${[...parts, '.identifier'].join(', ')}`, word);
	}

	return {
		line: word.line, column: word.column, control, id, noEcho, box: wanted > 0 ? values.slice(0, 4) : undefined, [shape === 'list' ? 'list' : 'text']: values[4],
	};
}

export function parseDialog(parser: Parser): Dialog {
	const start = parser.next();
	parser.expect('Dialog');
	const dialog: Dialog = {
		kind: 'dialog', line: start.line, column: start.column, name: parser.expectName(), size: [], controls: [],
	};
	parser.attempt(() => {
		parser.accept(',');
		const {values, id} = parseValues(parser);
		if (values.length < 2 || values.length > 5) {
			parser.fail('Begin Dialog takes a name, then [x, y,] width, height [, caption] [, .function]', start);
		}

		dialog.caption = values.length % 2 === 1 ? values.pop() : undefined;
		dialog.size = values.slice(-2);
		dialog.handler = id;
	});
	parseLines(parser, start, 'Dialog', () => {
		if (parser.accept('caption')) {
			dialog.caption = parseExpression(parser);
		} else {
			dialog.controls.push(parseControl(parser));
		}
	});
	return dialog;
}
