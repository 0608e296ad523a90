import {printable} from '../../system/printable.js';
import {fieldDefinitionIn} from '../definitions/holdings-fields.js';
import {formatOf} from '../fixed-field.js';
import {fillCharacter, isControlTag, type MarcRecord} from '../record.js';
import {checkDataField} from './data-fields.js';
import {checkControlField, checkElements} from './fixed-fields.js';
import {
	shown, type Flaw, type Problem, type ValidationLevel,
} from './problem.js';
import {checkLengths, checkMainEntry, checkRequired} from './whole-record.js';

export {problemKinds, type Problem, type ValidationLevel} from './problem.js';

function undefinedTag(tag: string, record: MarcRecord): Flaw {
	const format = formatOf(record.leader);
	return /^\d{3}$/.test(tag)
		? {kind: 'tag', message: `Tag ${tag} is not defined for ${format === 'authority' || format === 'holdings' ? format : 'bibliographic'} records.`}
		: {kind: 'tag', message: `Invalid tag: ${shown(tag)}.`};
}

function * checkFields(record: MarcRecord, level: ValidationLevel): Generator<Problem> {
	const seen = new Set<string>();
	const format = formatOf(record.leader);
	for (const [index, field] of record.fields.entries()) {
		const {tag} = field;
		const definition = fieldDefinitionIn(format, tag);
		if (!definition) {
			yield {...undefinedTag(tag, record), tag, field: index};
			continue;
		}

		if (level === 'full' && seen.has(tag) && !definition.repeatable) {
			yield {
				kind: 'repeated', tag, message: `Field ${tag} is not repeatable.`, field: index,
			};
		}

		if (level === 'full' && definition.isObsolete) {
			yield {
				kind: 'obsolete', tag, message: `Field ${tag} is obsolete.`, field: index,
			};
		}

		seen.add(tag);
		for (const problem of isControlTag(tag) ? checkControlField(field, format, level) : checkDataField(field, definition, format, level)) {
			yield {...problem, tag, field: index};
		}
	}
}

/** The faults of a record by the rules of MARC 21 and OCLC: those of the fixed field first, then field by field. */
export function validateRecord(record: MarcRecord, {level = 'full'}: {level?: ValidationLevel} = {}): Problem[] {
	const others = [...checkFields(record, level), ...checkRequired(record), ...checkLengths(record), ...(level === 'full' ? checkMainEntry(record) : [])];
	others.sort((a, b) => (a.field ?? record.fields.length) - (b.field ?? record.fields.length));
	const elements = [...checkElements(record, level)].map(flaw => ({...flaw, tag: flaw.field === undefined ? 'LDR' : '008'}));
	// `CS.Validate` joins the messages with bars.
	return [...elements, ...others].map(problem => ({...problem, message: printable(problem.message).replaceAll('|', fillCharacter)}));
}
