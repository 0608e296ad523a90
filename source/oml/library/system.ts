// Errors, objects and the rest of Windows.
import {errorText, OmlError} from '../errors.js';
import type {Host} from '../host.js';
import {isTrue, toNumber} from '../runtime/convert.js';
import {roundToLong} from '../runtime/numbers.js';
import {Halt, type Run} from '../runtime/run.js';
import type {Variant} from '../runtime/values.js';
import type {Task} from '../../task/task.js';
import {checkCount, illegal} from './arguments.js';
import {
	extension, pausing, pure, stateful,
} from './builtin.js';

function raise(number: number, _source?: string, description?: string): never {
	if (number === 0) {
		illegal('0 is not an error number');
	}

	throw Object.assign(new OmlError(number, description), {description});
}

function describeError(run: Run, number?: number): string {
	if (number === undefined) {
		return run.errorDescription ?? describeError(run, run.errorNumber);
	}

	return number === 0 ? '' : errorText(number);
}

function setError(run: Run, number = 0): void {
	run.clearError();
	run.errorNumber = number;
}

function environment({host}: Run, key: Variant): string {
	if (typeof key !== 'string') {
		return host.environment[checkCount(roundToLong(toNumber(key))) - 1] ?? '';
	}

	const start = `${key.toLowerCase()}=`;
	return host.environment.find(entry => entry.toLowerCase().startsWith(start))?.slice(start.length) ?? '';
}

const report = (kind: Parameters<Host['report']>[0]) => (run: Run, text = '') => {
	run.host.report(kind, text);
};

function shell(run: Run, command: string): number {
	run.host.report('shell', command);
	return 1;
}

const halted = new Halt();

function halt(): never {
	throw halted;
}

function * doEvents(): Task<number> {
	yield {kind: 'tick'};
	return 0;
}

function noConversation(): never {
	throw new OmlError(282, 'DDE is not simulated');
}

export const systemBuiltins = () => [
	stateful('Err As Long', 'The number of the last error, or 0. Every On Error and Resume resets it.', (run: Run) => run.errorNumber),
	stateful('Err number&', 'Sets Err without raising an error.', setError, {usage: 'Err = number'}),
	stateful('Erl As Long', 'The line of the last error.', (run: Run) => run.errorLine),
	stateful('Error[$]([number&])', 'The text of an error; with no number, of the last one.', describeError),
	pure('Error number&', 'Raises an error.', raise),
	stateful('Err.Number As Long', 'The same as Err.', (run: Run) => run.errorNumber, extension),
	stateful('Err.Description As String', 'The same as Error$.', describeError, extension),
	stateful('Err.Clear', 'The same as Err = 0.', setError, extension),
	pure('Err.Raise number&, [source$], [description$]', 'The same as the Error statement.', raise, extension),
	pure('Assert condition', 'Raises error 5 if a condition does not hold.', (condition: Variant) => isTrue(condition) || illegal('an assertion failed')),
	pure('End', 'Ends the macro, and closes its files.', halt),
	pure('Stop', 'Ends the macro, as End does.', halt),
	stateful('CreateObject(class$) As Object', 'An object by its class, such as "Connex.Client".', (run: Run, name: string) => run.host.createObject(name)),
	stateful(
		'GetObject([pathname$], [class$]) As Object',
		'The running object of a class, as in GetObject( , "Connex.Client").',
		(run: Run, path = '', name?: string) => run.host.createObject(name ?? path),
	),
	stateful('Clipboard As Object', 'The clipboard, with Clear, GetText, SetText and GetFormat.', (run: Run) => run.host.clipboard),
	stateful('Environ[$](name)', 'An environment variable by name; or, by number, NAME=value.', environment),
	pure('Command[$]', 'The command line, which is empty.', () => ''),
	stateful('Shell(command$, [style%]) As Long', 'Would start a program. Here the command is reported, and nothing is started.', shell),
	stateful('AppActivate title$, [wait%]', 'Would switch to another program. Here it is only reported.', report('app-activate')),
	stateful('Beep', 'Sounds a tone.', report('beep')),
	pausing('SendKeys keys$, [wait%]', 'Presses keys: + is Shift, ^ Ctrl and % Alt, and names go in braces, as {ENTER}.', (run: Run, keys: string) => run.host.sendKeys(keys)),
	pausing('DoEvents As Integer', 'Lets the screen catch up.', doEvents),
	...[
		'DDEInitiate(application$, topic$) As Integer',
		'DDERequest[$](channel%, item$)',
		'DDEAppReturnCode As Long',
		'DDEExecute channel%, command$',
		'DDEPoke channel%, item$, data$',
		'DDETerminate channel%',
	].map(signature => pure(signature, 'Would talk to another program. Here it raises error 282.', noConversation)),
];
