import fs from 'node:fs';
import {ClientObject} from '../../../source/client/commands/dispatch.js';
import {isTask} from '../../../source/task/task.js';
import {windowsFolders} from '../../../source/platform/index.js';
import {openClient} from '../../helpers/client.js';

/**
A client on the samples, with `cs` as a macro has it. `cs.Name(...)` gives a command's result, and `read('Name', ...)` its last
parameter, which is an out-parameter.
*/
export function startSession(t, options) {
	const client = openClient(t, {records: [], ...options});
	const object = new ClientObject(client);
	function call(name, values) {
		const outcome = object.invoke(name, values);
		let step = isTask(outcome) ? outcome.next() : {done: true, value: outcome};
		while (!step.done) {
			step = outcome.next();
		}

		return step.value;
	}

	function read(name, ...given) {
		const values = [...given, ''];
		call(name, values);
		return values.at(-1);
	}

	const document = name => fs.readFileSync(client.profile.drives.hostPath(`${windowsFolders.documents}\\${name}`, 'read'));
	return {
		client,
		cs: new Proxy({}, {get: (_, name) => (...values) => call(name, values)}),
		read,
		status: name => read('QueryRecordStatus', name),
		document,
		printed: tray => document(`Prints\\${tray}.txt`).toString(),
		column: name => Array.from({length: client.listWindow.length}, (_, position) => client.listWindow.cellsAt(position)[client.listWindow.findColumn(name)]),
		rows: (tag = '') => client.editor.rows.map(row => row.text).filter(text => text.startsWith(tag)),
		notice: () => client.notice.text,
	};
}

/** Fills in a books workform so that it is valid. */
export function describeBook(cs, title) {
	for (const [label, value] of Object.entries({
		ELvl: ' ', Desc: 'i', DtSt: 's', Dates: '1900', Ctry: 'nyu', Lang: 'eng',
	})) {
		cs.SetFixedField(label, value);
	}

	cs.SetField(1, `24500${title}`);
}
