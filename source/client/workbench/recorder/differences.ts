// The statements that turn one state of a record into another, for the edits that have no command of their own.
import {diffArrays} from 'diff';
import {showFill} from '../../../editor/field-text.js';
import {showFixedRows} from '../../../editor/fixed-rows.js';
import {elementValue} from '../../../editor/fixed.js';
import {noTag, type Row} from '../../../editor/row.js';
import {fixedLayout, formatOf} from '../../../marc/fixed-field.js';
import {
	isSameRecord, type Rehearsal, type State,
} from './rehearsal.js';
import {call, type Call} from './statement.js';

/** An instance that no record reaches, so that the field goes after the others of its tag. */
const lastInstance = 99;
/** Likewise a row, so that the field goes at the end. */
const lastRow = 999;

function rowChanges(from: readonly Row[], to: readonly Row[]): Call[] {
	const changes = diffArrays(from.map(({text}) => text), to.map(({text}) => text));
	const calls: Call[] = [];
	let nextRow = 1;
	for (const [index, {added, removed, value}] of changes.entries()) {
		const [previous, next] = [changes[index - 1], changes[index + 1]];
		const row = nextRow;
		if (removed) {
			const replaced = next?.added ? next.count : 0;
			calls.push(...value.slice(replaced).map(() => call('DeleteFieldLine', row + replaced)));
		} else if (added) {
			const replaced = previous?.removed ? previous.count : 0;
			calls.push(...value.map((text, offset) => call(offset < replaced ? 'SetFieldLine' : 'AddFieldLine', row + offset, text === `${noTag}  ` ? '' : text)));
		}

		nextRow += removed ? 0 : value.length;
	}

	return calls;
}

/** The leader's elements come first, since they decide which elements the 008 has. */
function elementChanges({content: from}: State, {content: to}: State): Call[] {
	return fixedLayout(formatOf(to.leader)).elements
		.filter(element => elementValue(from, element) !== elementValue(to, element))
		.toSorted((first, second) => Number(second.field === 'leader') - Number(first.field === 'leader'))
		.map(element => call('SetFixedField', element.label, showFill(elementValue(to, element).trimEnd()) || ' '));
}

/** What no label reaches can still be written while the fixed field is shown as fields. */
function throughFixedRows(from: State, to: State): Call[] {
	const [before, after] = [showFixedRows(from.content).rows, showFixedRows(to.content).rows];
	const fixed = after.flatMap(({text, traits}, index) => traits.fixed && text !== before[index]?.text ? call('SetFieldLine', index + 1, text) : []);
	const show = (position: number) => call('FixedFieldPosition', position);
	return [show(1), ...rowChanges(from.content.rows, to.content.rows), ...fixed.length > 0 ? [show(0), ...fixed, show(1)] : [], show(from.fixedFieldPosition)];
}

/** A new field by its tag or at the end, which holds on other records too. */
function withoutRow([only, ...more]: readonly Call[]): Call[][] {
	const text = only?.name === 'AddFieldLine' && more.length === 0 && only.values[1];
	return text ? [[call('AddField', lastInstance, text)], [call('AddFieldLine', lastRow, text)]] : [];
}

/** Both states show the fixed field the same way. The result is not exact if a link or a control changed, for which there is no command. */
export function findChanges(rehearsal: Rehearsal, from: State, to: State): {calls: Call[]; isExact: boolean} {
	const plain = [...from.fixedFieldPosition === 0 ? [] : elementChanges(from, to), ...rowChanges(from.rows, to.rows)];
	const candidates = [...withoutRow(plain), plain, throughFixedRows(from, to)];
	const exact = candidates.find(calls => isSameRecord(rehearsal.play(from, calls), to));
	return {calls: exact ?? plain, isExact: exact !== undefined};
}
