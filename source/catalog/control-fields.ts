// The fields that the system, not the cataloger, keeps.
import {
	dataField, type Field, findField, isAuthority, type MarcRecord, oclcNumber,
} from '../marc/record.js';

/** Puts a field before the first one of a later tag. */
export function withField(record: MarcRecord, field: Field): MarcRecord {
	const place = record.fields.findIndex(({tag}) => tag > field.tag);
	return {leader: record.leader, fields: record.fields.toSpliced(place === -1 ? record.fields.length : place, 0, field)};
}

export function withoutTags({leader, fields}: MarcRecord, tags: readonly string[]): MarcRecord {
	return {leader, fields: fields.filter(({tag}) => !tags.includes(tag))};
}

const withControlField = (record: MarcRecord, tag: string, content: string) => withField(withoutTags(record, [tag]), {tag, content});

function controlNumberText(record: MarcRecord, number: number): string {
	const digits = String(number).padStart(8, '0');
	if (isAuthority(record)) {
		return `oca${digits}`;
	}

	return {8: `ocm${digits} `, 9: `ocn${digits}`}[digits.length] ?? `on${digits}`;
}

/** Writes an OCLC number or ARN into 001 and 003. Another system's 001 moves to an 035, unless it repeats the LCCN. */
export function withNumber(record: MarcRecord, number: number): MarcRecord {
	const old = findField(record, '001')?.content.trim();
	const agency = findField(record, '003')?.content.trim();
	const isForeign = old && oclcNumber(withoutTags(record, ['035'])) === undefined && !findField(record, '010')?.content.includes(old);
	const kept = isForeign ? withField(record, dataField('035', '  ', [{code: 'a', value: agency ? `(${agency})${old}` : old}])) : record;
	return withControlField(withControlField(kept, '001', controlNumberText(record, number)), '003', 'OCoLC');
}

/** `yyyymmddhhmmss.f` in local time, as in an 005. */
export function timestamp(now: number): string {
	const local = new Date(now - (new Date(now).getTimezoneOffset() * 60_000));
	return local.toISOString().replaceAll(/[-T:]/g, '').slice(0, 16);
}

export const withTimestamp = (record: MarcRecord, now: number): MarcRecord => withControlField(record, '005', timestamp(now));
