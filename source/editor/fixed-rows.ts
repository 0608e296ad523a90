// With FixedFieldPosition 0 the leader, 001, 005 and 008 come first, as rows.
import {controlText, withControl, type Content} from './content.js';
import {showFill, storeFill} from './field-text.js';
import {dataOf, newRow, withTraits} from './row.js';

const leaderTag = '000';
const fixedTags = [leaderTag, '001', '005', '008'];

export function showFixedRows(content: Content): Content {
	const rows = fixedTags.map(tag => newRow(`${tag}  ${showFill(tag === leaderTag ? content.leader : controlText(content, tag))}`, {isFixed: true}));
	return {...content, rows: [...rows, ...content.rows]};
}

/** Takes the rows back into the fixed field. One that was deleted leaves its part as it was, and one that was given another tag is an ordinary field. */
export function hideFixedRows(content: Content): Content {
	const fixedRows = content.rows.filter(row => row.traits.isFixed && fixedTags.includes(row.tag));
	let result: Content = {...content, rows: content.rows.filter(row => !fixedRows.includes(row)).map(row => row.traits.isFixed ? withTraits(row, {isFixed: undefined}) : row)};
	for (const row of fixedRows) {
		const text = storeFill(dataOf(row));
		result = row.tag === leaderTag ? {...result, leader: text.slice(0, 24).padEnd(24)} : withControl(result, row.tag, text);
	}

	return result;
}
