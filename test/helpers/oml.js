import {compile, formatDiagnostic} from '../../source/oml/index.js';

export const sourceOf = (text, name = 'Test') => ({name, text});

/** Wraps bare statements in `Sub Main`, on the same lines. */
export const asMacro = text => /^\s*sub main\b/im.test(text) ? text : `Sub Main: ${text}\nEnd Sub`;

export function programOf(text, options) {
	const {program, diagnostics} = compile(sourceOf(asMacro(text)), options);
	if (!program) {
		throw new Error(diagnostics.map(diagnostic => formatDiagnostic(diagnostic)).join('\n'));
	}

	return program;
}

/** `line:column severity: message` for each. */
export function diagnosticsOf(text, options) {
	return compile(sourceOf(text), options).diagnostics.map(({line, column, severity, message}) => `${line}:${column} ${severity}: ${message}`);
}

/** Gives the text of each MsgBox, then `error N at LINE` if the run fails. `events` answer the other dialogs. */
export function run(text, {host = {}, events = [], compileOptions, runOptions} = {}) {
	const task = programOf(text, compileOptions).run({clock: {now: () => new Date(2026, 2, 4, 15, 6, 7).getTime()}, ...host}, runOptions);
	const pending = [...events];
	const output = [];
	try {
		for (let step = task.next(); !step.done;) {
			const {dialog} = step.value;
			if (dialog?.kind === 'message') {
				output.push(dialog.message);
			}

			step = task.next(dialog && (dialog.kind === 'message' ? {kind: 'key', key: {chord: 'Enter'}} : pending.shift()));
		}
	} catch (error) {
		if (error.name !== 'OmlError') {
			throw error;
		}

		output.push(`error ${error.number} at ${error.line}`);
	}

	return output;
}

/** The text of an expression's value, or `error N`. */
export const evaluate = expression => run(`MsgBox "" & (${expression})`)[0].replace(/^(error \d+) at 1$/, '$1');

/** Makes a test of each `[title, macro, ...expected output]`. */
export function testMacros(test, rows, optionsFor = () => ({})) {
	for (const [title, macro, ...expected] of rows) {
		test(title, t => {
			t.deepEqual(run(macro, optionsFor(t)), expected);
		});
	}
}

/** Makes one test of a table with a line for each `expression → value`. */
export function testExpressions(test, title, table) {
	test(title, t => {
		for (const [expression, expected] of table.trim().split('\n').map(line => line.trim().split(/ →(?: |$)/))) {
			t.is(evaluate(expression), expected.replaceAll('·', ' '), expression);
		}
	});
}
