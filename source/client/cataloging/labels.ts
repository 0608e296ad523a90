import type {LabelRun} from '../../catalog/status.js';
import type {Client} from '../state/client.js';
import {Refusal} from '../state/refusal.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import {
	callLines, labelAuthor, labelTitle, wrapSpine,
} from './label-text.js';
import {printText, tabulate} from './printing.js';

/** Texts may hold line ends. */
type Pocket = {readonly call: string; readonly author: string; readonly title: string};

export type Label = {readonly spine: string; readonly pockets: readonly [Pocket, Pocket]};

const pocketCounts = {
	SP1: 0, SL4: 1, SL6: 2, SLB: 2,
};
const [mostCopies, mostLabels] = [999, 10_000];

export function labelOf({profile}: Client, window: RecordWindow, holdingCode: string): Label {
	if (window.isAuthority) {
		throw new Refusal('An authority record has no label.');
	}

	const record = window.editor.toRecord();
	const lines = callLines(record, profile.settings.classScheme, holdingCode);
	const pocket = {call: lines.join('\r\n'), author: labelAuthor(record), title: labelTitle(record)};
	return {spine: wrapSpine(lines).join('\r\n'), pockets: [pocket, pocket]};
}

/** `1,3-5` is four numbers, and `"1990-91"` is one. */
function expandNumbers(text: string): string[] {
	return (text.match(/"[^"]*"|[^\s,][^,]*/g) ?? []).flatMap(part => {
		const [, from, to = from] = /^(\d{1,6})\s*(?:-\s*(\d{1,6}))?$/.exec(part.trim()) ?? [];
		if (part.startsWith('"')) {
			return part.replaceAll('"', '');
		}

		if (!from || Number(to) < Number(from) || Number(to) - Number(from) >= mostLabels) {
			throw new Refusal(`"${part}" is not a number or a range such as 1-3. Put other text in quotation marks.`);
		}

		return Array.from({length: Number(to) - Number(from) + 1}, (_, index) => String(Number(from) + index));
	});
}

function pairings({copies, parts}: LabelRun): string[][] {
	if (copies < 0 || copies > mostCopies) {
		throw new Refusal(`The number of copies must be from 1 to ${mostCopies}.`);
	}

	const lists = parts.map(([caption, numbers]) => numbers.trim() ? expandNumbers(numbers).map(number => caption + number) : [caption]);
	let labels: string[][] = [[]];
	for (const list of [...lists, Array.from({length: copies || 1}, () => '')]) {
		if (labels.length * list.length > mostLabels) {
			throw new Refusal(`That is more than ${mostLabels} labels.`);
		}

		labels = labels.flatMap(lines => list.map(line => line ? [...lines, line] : lines));
	}

	return labels;
}

/** The spine and the format's pockets, side by side. */
export function layOutLabel({profile}: Client, {spine, pockets}: Label, additions: readonly string[] = []): string[] {
	const lines = (text: string) => text.split(/\r\n?|\n/).filter(Boolean);
	const columns = [
		[...lines(spine), ...additions],
		...pockets.slice(0, pocketCounts[profile.settings.labelFormat]).flatMap(({call, author, title}) => [[...lines(call), ...additions], [...lines(author), ...lines(title)]]),
	];
	return tabulate(Array.from({length: Math.max(...columns.map(column => column.length))}, (_, row) => columns.map(column => column[row] ?? '')));
}

export function printLabels(client: Client, label: Label, run?: LabelRun): string {
	if (label.spine.trim() === '') {
		throw new Refusal('The record has no call number for a label. Put one in 099, 090 or 092.');
	}

	const labels = run ? pairings(run) : [[]];
	return printText(client, 'labels', labels.length === 1 ? '1 label' : `${labels.length} labels`, labels.flatMap(additions => [...layOutLabel(client, label, additions), '']));
}
