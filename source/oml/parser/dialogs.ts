import type {ControlKind} from '../../task/dialog-state.js';
import {close, parseLines} from './blocks.js';
import {parseExpression} from './expressions.js';
import type {Parser} from './parser.js';
import type {
	Control, Dialog, Expression, Name, Statement,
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

/** Whether a word, in lower case, starts a line of a dialog's definition. */
export const isDialogWord = (key: string) => controls.has(key) || synonyms.has(key) || key === 'caption';

export const strayDialogWarning = ({text}: {text: string}) => `${text} does nothing outside Begin Dialog and End Dialog`;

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
	const parts = ['x, y, width, height', shape === 'list' ? 'list' : 'text'].slice(0, Math.max(0, wanted - 3));
	const usage = () => `${word.text} takes ${[...parts, '.identifier'].join(', ')}`;
	if (values.length < (control === 'GroupBox' ? 4 : wanted)) {
		parser.fail(usage(), word);
	}

	const [extra] = values.splice(wanted);
	if (extra && shape !== 'picture') {
		parser.reporter.warn(extra, `${usage()}, so this value is ignored`);
	}

	return {
		line: word.line, column: word.column, control, id, noEcho, box: wanted > 0 ? values.slice(0, 4) : undefined, [shape === 'list' ? 'list' : 'text']: values[4],
	};
}

function parseDialogHead(parser: Parser): Dialog {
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
	return dialog;
}

export function parseDialogLine(parser: Parser, dialog: Dialog): Statement {
	const {line, column} = parser.token;
	if (parser.accept('caption')) {
		dialog.caption = parseExpression(parser);
		return {kind: 'nothing', line, column};
	}

	const control = parseControl(parser);
	dialog.controls.push(control);
	return {
		kind: 'control', line, column, control,
	};
}

/** Outside a procedure, a definition holds only controls. */
export function parseDialog(parser: Parser): Dialog {
	const dialog = parseDialogHead(parser);
	parseLines(parser, dialog, 'Dialog', () => parseDialogLine(parser, dialog));
	return dialog;
}

/** Within a procedure each control is a statement, so others may stand among them. */
export function parseDialogStatement(parser: Parser, parseStatements: () => Statement[]): Dialog {
	const dialog = parseDialogHead(parser);
	const outer = parser.openDialog;
	parser.openDialog = dialog;
	const body = parseStatements();
	parser.openDialog = outer;
	const other = body.find(({kind}) => kind !== 'control' && kind !== 'nothing');
	if (close(parser, 'end dialog', dialog) && other) {
		parser.reporter.warn(other, 'Connexion may allow only controls between Begin Dialog and End Dialog');
	}

	dialog.body = other && body;
	return dialog;
}
