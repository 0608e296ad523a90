// A record as its differences from another. Recovery files hold these, so the layout must not change.
import {withAttributesOf, type Field, type MarcRecord} from '../record.js';

type Kept = [first: number, count: number];
type Added = [tag: string, content: string];

/** The leader, or null if it stays; then runs of the base's fields, and new fields, in order. */
type Patch = [leader: string | null, ...parts: Array<Kept | Added>];

export const noRecord: MarcRecord = {leader: '', fields: []};

const isSameField = (first: Field, second: Field | undefined) => first === second || (first.tag === second?.tag && first.content === second.content);

export function isSameRecord(first: MarcRecord, second: MarcRecord): boolean {
	return first.leader === second.leader && first.fields.length === second.fields.length && first.fields.every((field, index) => isSameField(field, second.fields[index]));
}

export function patchBetween(base: MarcRecord, record: MarcRecord, isSame = isSameField): string {
	const patch: Patch = [record.leader === base.leader ? null : record.leader];
	let run: Kept | undefined;
	let next = 0;
	for (const field of record.fields) {
		const index = isSame(field, base.fields[next]) ? next : base.fields.findIndex(other => isSame(field, other));
		if (index === -1) {
			run = undefined;
			patch.push([field.tag, field.content]);
		} else if (run && index === next) {
			run[1]++;
		} else {
			run = [index, 1];
			patch.push(run);
		}

		next = index === -1 ? next : index + 1;
	}

	return JSON.stringify(patch);
}

const isKept = (part: Kept | Added): part is Kept => typeof part[0] === 'number';

/** The fields that stay are the base's own, so that a writer keeps their bytes. */
export function applyPatch(base: MarcRecord, patch: string): MarcRecord {
	// eslint-disable-next-line @typescript-eslint/no-unsafe-type-assertion -- It came from `patchBetween`, or passed `isPatch`.
	const [leader, ...parts] = JSON.parse(patch) as Patch;
	const fields: Field[] = [];
	for (const part of parts) {
		if (isKept(part)) {
			fields.push(...base.fields.slice(part[0], part[0] + part[1]));
		} else {
			fields.push({tag: part[0], content: part[1]});
		}
	}

	return withAttributesOf(base, {leader: leader ?? base.leader, fields});
}

const isPart = (part: unknown) => Array.isArray(part) && part.length === 2 && ['number', 'string'].some(type => part.every(item => typeof item === type));

/** For a value that was parsed from a file. */
export function isPatch(value: unknown): boolean {
	return Array.isArray(value) && (value[0] === null || typeof value[0] === 'string') && value.slice(1).every(part => isPart(part));
}
