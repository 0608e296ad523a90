// Changes to the leader and the 008, by the labels of the fixed field.
import {showFill} from '../editor/field-text.js';
import {
	fixedLayout, formatOf, readElement, writeElement,
} from '../marc/fixed-field.js';
import {findField, type Field, type MarcRecord} from '../marc/record.js';
import type {FieldChange} from './result.js';

/** Writers set the lengths, so those are no change. */
const withoutLengths = (leader: string) => `00000${leader.slice(5, 12)}00000${leader.slice(17)}`;

/** `explained` is the new 008, if the elements tell all that happened to it. */
export function fixedChanges(before: MarcRecord, after: MarcRecord): {changes: FieldChange[]; explained?: Field} {
	const old008 = findField(before, '008');
	const new008 = findField(after, '008');
	if (before.leader === after.leader && old008 === new008) {
		return {changes: []};
	}

	const changes: FieldChange[] = [];
	const old = {leader: before.leader, '008': old008?.content};
	const fresh = {leader: after.leader, '008': new008?.content};
	for (const element of fixedLayout(formatOf(after.leader)).elements) {
		const place = element.field === 'leader' ? 'leader' : '008';
		const [oldText, newText] = [old[place], fresh[place]];
		if (oldText !== undefined && newText !== undefined && readElement(oldText, element) !== readElement(newText, element)) {
			const label = element.label === ',' ? 'Date 2' : element.label;
			const line = (text: string) => `${label}: "${showFill(readElement(text, element))}"`;
			changes.push({
				field: label, kinds: [`${label} changed`], before: line(oldText), after: line(newText),
			});
			old[place] = writeElement(oldText, element, readElement(newText, element));
		}
	}

	if (withoutLengths(old.leader) !== withoutLengths(fresh.leader)) {
		changes.push({
			field: 'LDR', kinds: ['leader changed'], before: `LDR    ${withoutLengths(before.leader)}`, after: `LDR    ${withoutLengths(after.leader)}`,
		});
	}

	return {changes, explained: old008?.content !== new008?.content && old['008'] === fresh['008'] ? new008 : undefined};
}
