// The leader and the control fields.
import {standingOf} from '../definitions/codes.js';
import {elementDefinition, physicalElements, type ElementDefinition} from '../definitions/elements.js';
import {
	fixedLayout, fixedLength, formatOf, materialElements, materialStart, readElement, type FixedElement, type RecordFormat,
} from '../fixed-field.js';
import type {Field, MarcRecord} from '../record.js';
import {textFault} from './data-fields.js';
import {shown, type Flaw, type ValidationLevel} from './problem.js';

function isValid(value: string, {codes, isMultiple, pattern}: ElementDefinition): boolean {
	const isCode = (text: string) => codes.some(({code}) => code === text);
	return isMultiple ? [...value].every(part => isCode(part)) : isCode(value) || (pattern?.test(value) ?? false);
}

const wrongValue = (kind: Flaw['kind'], summary: string, value: string): Flaw => ({kind, message: `${summary}: ${shown(value)}.`, summary});

/** What is wrong with an element's value, if anything is. */
function elementFault(where: string, value: string, definition: ElementDefinition | undefined): Flaw | undefined {
	if (!definition || isValid(value, definition)) {
		return undefined;
	}

	if (/^\|+$/.test(value)) {
		return {kind: 'code', message: `${where} (${definition.name}) must be filled in.`};
	}

	const isObsolete = definition.list ? standingOf(definition.list, value.trim()) === 'obsolete' : definition.obsoleteCodes?.includes(value);
	const what = `${definition.codes.length > 0 ? 'code' : 'value'} in ${where} (${definition.name})`;
	return isObsolete ? wrongValue('obsolete', `Obsolete ${what}`, value) : wrongValue('code', `Invalid ${what}`, value);
}

/** With a detailed date, the second date is a month and perhaps a day. */
const isMonthAndDay = ({label}: FixedElement, text: string) => label === ',' && /^e.{4}[\du]{2} {2}/.test(text.slice(6));

/** The elements of the fixed-field panel. */
export function * checkElements({leader, fields}: MarcRecord, level: ValidationLevel): Generator<Flaw> {
	const format = formatOf(leader);
	const field = fields.findIndex(({tag}) => tag === '008');
	const text = fields[field]?.content ?? '';
	for (const element of fixedLayout(format).elements) {
		const {label} = element;
		const isInLeader = element.field === 'leader';
		// Where the 008 has the wrong length, its elements are out of place and each would be a false alarm.
		if (isInLeader || (level === 'full' && text.length === fixedLength(format) && !isMonthAndDay(element, text))) {
			const flaw = elementFault(label === ',' ? 'Dates' : label, readElement(isInLeader ? leader : text, element), elementDefinition(format, label));
			if (flaw && (level === 'full' || flaw.kind !== 'obsolete')) {
				yield isInLeader ? {...flaw, element: label} : {...flaw, element: label, field};
			}
		}
	}
}

function formatOf006(form: string): RecordFormat | undefined {
	if (form === 's') {
		return 'cnr';
	}

	return /[acdefgijkmoprt]/.test(form) ? formatOf(form.padStart(7)) : undefined;
}

function check006(text: string): Array<Flaw | undefined> {
	const format = formatOf006(text.charAt(0));
	if (!format) {
		return [wrongValue('code', 'Invalid code in 006/00 (Form of material)', text.charAt(0))];
	}

	const as008 = ' '.repeat(materialStart) + text.slice(1);
	return materialElements(format).map(element => elementFault(`006 ${element.label}`, readElement(as008, element), elementDefinition(format, element.label)));
}

/** Optional positions at the end may be missing or blank. */
function check007(text: string): Array<Flaw | undefined> {
	const elements = physicalElements(text.charAt(0));
	if (!elements) {
		return [wrongValue('code', 'Invalid code in 007/00 (Category of material)', text.charAt(0))];
	}

	const length = Math.max(...elements.map(({start, width}) => start + width));
	const used = text.trimEnd().length;
	return [
		used > length ? {kind: 'length', message: `Field 007 has ${used} characters, but its category has only ${length}.`, summary: 'Field 007 is too long'} : undefined,
		...elements.filter(({start}) => start < Math.max(used, 2))
			.map(element => elementFault(`007/${String(element.start).padStart(2, '0')}`, text.slice(element.start, element.start + element.width).padEnd(element.width), element)),
	];
}

function controlFaults({tag, content: stored}: Field, format: RecordFormat, level: ValidationLevel): Array<Flaw | undefined> {
	// The window pads a short 006, so nobody could see that fault or fix it.
	const content = tag === '006' ? stored.padEnd(18) : stored;
	const fault = textFault(content);
	if (fault) {
		return [{kind: fault.kind, message: `Field ${tag} ${fault.text}.`}];
	}

	const lengths: Record<string, number> = {'006': 18, '008': fixedLength(format)};
	if (content.length !== (lengths[tag] ?? content.length)) {
		return [{kind: 'length', message: `Field ${tag} has ${content.length} characters instead of ${lengths[tag]}.`, summary: `Field ${tag} has the wrong length`}];
	}

	switch (level === 'full' ? tag : '') {
		case '005': {
			const summary = '005 is not a time of the form yyyymmddhhmmss.f';
			return /^\d{14}\.\d$/.test(content) ? [] : [{kind: 'number', message: `${shown(content)} in ${summary}.`, summary}];
		}

		case '006': {
			return check006(content);
		}

		case '007': {
			return check007(content);
		}

		default: {
			return [];
		}
	}
}

export function checkControlField(field: Field, format: RecordFormat, level: ValidationLevel): Flaw[] {
	return controlFaults(field, format, level).filter(flaw => flaw !== undefined);
}
