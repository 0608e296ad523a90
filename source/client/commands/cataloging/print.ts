import type {LabelRun} from '../../../catalog/status.js';
import type {Client} from '../../state/client.js';
import {
	command, type CommandGroup, give, type Out,
} from '../command.js';
import {Refusal} from '../../state/refusal.js';
import {carryOut, markReady} from '../../cataloging/final-actions.js';
import {type Label, labelOf, printLabels} from '../../cataloging/labels.js';
import {printList, printRecord, printText} from '../../cataloging/printing.js';
import {actOnRecords, topRecord} from '../../cataloging/targets.js';

/** The clients that are between StartLabelBatch and EndLabelBatch. */
const printingLabels = new WeakSet<Client>();

const runParameters = ['copies: number', 'caption1: text', 'numbers1: text', 'caption2: text', 'numbers2: text'] as const;

function labelRun(client: Client, [copies, caption1, numbers1, caption2, numbers2]: readonly [number, string, string, string, string]): LabelRun {
	if (!printingLabels.has(client)) {
		throw new Refusal('Call StartLabelBatch first.');
	}

	return {copies, parts: [[caption1, numbers1], [caption2, numbers2]]};
}

/** False when the record gives no such text. */
function readLabel(client: Client, holdingCode: string, out: Out, read: (label: Label) => string): boolean {
	const text = read(labelOf(client, topRecord(client), holdingCode));
	return give(out, text === '' ? undefined : text);
}

const labelReader = <Name extends string>(name: Name, help: string, read: (label: Label) => string) => command({
	name, parameters: ['holdingCode: name', 'text: out'], help, run: (client, code, out) => readLabel(client, code, out, read),
});

const pocketReader = <Name extends string>(name: Name, help: string, part: 'author' | 'title') => command({
	name, parameters: ['text: out'], help, run: (client, out) => readLabel(client, '', out, ({pockets}) => pockets[0][part]),
});

export const printCommands = {
	title: 'Printing and labels',
	commands: [
		command({name: 'Print', help: 'Prints the record, or the selected ones, to a text file.', run: client => actOnRecords(client, window => printRecord(client, window))}),
		command({
			name: 'PrintList',
			help: 'Prints the list, or its marked entries.',
			run(client) {
				const list = client.windows.activeList;
				if (list) {
					client.notify(printList(client, list));
				}

				return list !== undefined;
			},
		}),
		command({
			name: 'PrintMacro',
			parameters: ['name: name'],
			help: 'Prints the text of `Book!Macro`.',
			run(client, name) {
				const {text} = client.engine.findMacro(name, client.runningMacros.at(-1));
				client.notify(printText(client, 'macros', name, [name, '', ...text.split(/\r\n?|\n/)]));
				return true;
			},
		}),
		command({name: 'StartLabelBatch', help: 'Must come before labels are printed.', run: client => printingLabels.add(client).has(client)}),
		command({name: 'EndLabelBatch', help: 'Ends the printing of labels. False if it was not started.', run: client => printingLabels.delete(client)}),
		command({
			name: 'PrintLabel',
			parameters: ['holdingCode: name', ...runParameters],
			help: 'Prints a label for each pairing of the two lists of numbers, such as `1-3` and `1,2`, or marks the record for a batch if the options say so.',
			run(client, holdingCode, ...values) {
				const run = labelRun(client, values);
				return actOnRecords(client, window => client.profile.settings.marksLabelsForBatch
					? markReady(client, window, 'label', {labels: {...run, holdingCode}})
					: carryOut(client, window, 'label', () => printLabels(client, labelOf(client, window, holdingCode), run)));
			},
		}),
		command({
			name: 'PrintLabelEx',
			parameters: ['holdingCode: name', 'spine: text', 'call1: text', 'author1: text', 'title1: text', 'call2: text', 'author2: text', 'title2: text', ...runParameters],
			help: 'Prints labels with the texts given. An empty second pocket copies the first.',
			run(client, _holdingCode, spine, ...[call, author, title, call2, author2, title2, ...values]) {
				const run = labelRun(client, values);
				const pockets = [{call, author, title}, call2 + author2 + title2 === '' ? {call, author, title} : {call: call2, author: author2, title: title2}] as const;
				client.notify(carryOut(client, topRecord(client), 'label', () => printLabels(client, {spine, pockets}, run)));
				return true;
			},
		}),
		labelReader('GetLabelSpine', 'The spine label, with CR LF between its lines, and the 049\'s stamps for that code.', ({spine}) => spine),
		labelReader('GetLabelSpineUnformatted', 'The spine label on one line.', ({pockets}) => pockets[0].call.replaceAll('\r\n', ' ')),
		labelReader('GetLabelCallNumber', 'The call number of the pocket label, with CR LF between its lines.', ({pockets}) => pockets[0].call),
		pocketReader('GetLabelAuthor', 'The author of the pocket label.', 'author'),
		pocketReader('GetLabelTitle', 'The title of the pocket label.', 'title'),
	],
} satisfies CommandGroup;
