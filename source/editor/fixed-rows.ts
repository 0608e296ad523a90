// With FixedFieldPosition 0 the leader, 001, 005 and 008 come first, as rows.
import {plainBlanks} from '../marc/blanks.js';
import {fixedLength, formatOf} from '../marc/fixed-field.js';
import {isAuthority, oclcNumber, type Field} from '../marc/record.js';
import {controlText, withControl, type Content} from './content.js';
import {
	dataStart, showFill, storeField, storeFill,
} from './field-text.js';
import {
	dataOf, newRow, withText, withTraits, type FixedPart, type Row,
} from './row.js';

export const leaderTag = 'LDR';
/** Names the leader too, and stands for all 24 of its characters. */
export const wholeLeaderTag = '000';

const fixedTags = [leaderTag, '001', '005', '008'];
const leaderLength = 24;
const widthOf = ({leader}: Content, tag: string) => tag === '008' ? fixedLength(formatOf(leader)) : 0;

export const comesBefore = (tag: string, other: string): boolean => fixedTags.indexOf(tag) < fixedTags.indexOf(other);

/** The leader's row holds Rec stat, Type, BLvl, Ctrl, ELvl and Desc; an authority record's holds Rec stat, Type and Enc lvl. */
const shownPositions = (leader: string) => isAuthority({leader}) ? [5, 6, 17] : [5, 6, 7, 8, 17, 18];

/** As in Connexion, a record that has only another system's number is new. */
function numberOf({leader, controls, rows}: Content): string {
	const systemNumbers = rows.filter(({tag}) => tag === '035').map(row => row.field ?? storeField(row.text));
	const fields: Field[] = [...controls.map(({field}) => field), ...systemNumbers];
	return oclcNumber({leader, fields}) ?? 'NEW';
}

const storedData = (content: Content, tag: string) => tag === leaderTag ? content.leader : controlText(content, tag);

function shownData(content: Content, tag: string): string {
	if (tag === leaderTag) {
		return shownPositions(content.leader).map(position => plainBlanks(content.leader.charAt(position)) || ' ').join('');
	}

	return tag === '001' ? numberOf(content) : plainBlanks(controlText(content, tag)).padEnd(widthOf(content, tag));
}

function fixedRow(content: Content, tag: string): Row {
	const shown = showFill(shownData(content, tag));
	return newRow(`${tag}  ${shown}`, {fixed: {tag, shown, stored: storedData(content, tag)}});
}

export function showFixedRows(content: Content): Content {
	return {...content, rows: [...fixedTags.map(tag => fixedRow(content, tag)), ...content.rows]};
}

/** The row for a text that is the leader, 001, 005 or 008; undefined for any other. */
export function fixedRowFor(content: Content, text: string): Row | undefined {
	const tag = text.slice(0, 3);
	if (tag === leaderTag || tag === wholeLeaderTag) {
		return fixedRow({...content, leader: changeLeader(content.leader, text.slice(dataStart))}, leaderTag);
	}

	return fixedTags.includes(tag) ? withText(fixedRow(content, tag), text) : undefined;
}

export const wholeLeaderText = ({leader}: Content): string => `${wholeLeaderTag}  ${showFill(plainBlanks(leader))}`;

/** The data may be the elements that the row shows, or a whole leader. */
function changeLeader(leader: string, data: string): string {
	if (data.trimEnd().length >= leaderLength / 2) {
		return storeFill(data).slice(0, leaderLength).padEnd(leaderLength);
	}

	const changed = [...leader.padEnd(leaderLength)];
	for (const [index, position] of shownPositions(leader).entries()) {
		changed[position] = storeFill(data).charAt(index) || ' ';
	}

	return changed.join('');
}

function takeBack(content: Content, {tag, shown, stored}: FixedPart, data: string): Content {
	const isUntouched = data === shown;
	if (tag === leaderTag) {
		return {...content, leader: isUntouched ? stored : changeLeader(stored, data)};
	}

	return withControl(content, tag, isUntouched ? stored : storeFill(data).padEnd(widthOf(content, tag)));
}

/** Takes the rows back into the fixed field. One that was deleted leaves its part as it was, and one that was given another tag is an ordinary field. */
export function hideFixedRows(content: Content): Content {
	const rows: Row[] = [];
	let result = content;
	for (const row of content.rows) {
		const {fixed} = row.traits;
		if (fixed?.tag === row.tag) {
			result = takeBack(result, fixed, dataOf(row));
		} else {
			rows.push(fixed ? withTraits(row, {fixed: undefined}) : row);
		}
	}

	return {...result, rows};
}
