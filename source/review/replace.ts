// Find and replace in a record, by tag and subfield.
import {delimiter} from '../editor/field-text.js';
import {decomposeLetters, restoreLetters} from '../editor/letter-forms.js';
import {isControlField} from '../marc/field-parts.js';
import {
	subfieldMark, subfieldValues, type Field, type MarcRecord,
} from '../marc/record.js';
import {UserError} from '../system/user-error.js';

export type Replacement = {
	readonly find: string;
	readonly replace: string;
	/** As in `245, 6XX, 700-730`. Empty for every field that has subfields. */
	readonly tags: string;
	/** As in `a, x`. Empty for all but ǂ6, which links scripts. */
	readonly codes: string;
	readonly matchCase: boolean;
	readonly wholeWords: boolean;
};

const escaped = (text: string) => text.replaceAll(/[$()*+./?[\\\]^{|}]/g, String.raw`\$&`);

/** A letter is found however its accent is stored, and a plain letter is not found in an accented one. */
function patternFor({find, matchCase, wholeWords}: Replacement): RegExp {
	const letters = (find.match(/[^]\p{M}*/gu) ?? []).map(letter => {
		const forms = new Set([letter, letter.normalize('NFC'), letter.normalize('NFD'), decomposeLetters(letter.normalize('NFC'))]);
		return `(?:${[...forms].map(form => escaped(form)).join('|')})`;
	});
	const wordPart = String.raw`[\p{L}\p{M}\p{N}]`;
	const start = wholeWords && /^[\p{L}\p{N}]/u.test(find) ? `(?<!${wordPart})` : '';
	const end = wholeWords && /[\p{L}\p{M}\p{N}]$/u.test(find) ? `(?!${wordPart})` : String.raw`(?!\p{M})`;
	return new RegExp(start + letters.join('') + end, matchCase ? 'gu' : 'giu');
}

/** A control field has fixed places, so it is searched only if its own tag is given. An 880 also goes by the tag that it stands for. */
function parseTags(text: string): (field: Field) => boolean {
	const parts = text.replaceAll(/\s*-\s*/g, '-').split(/[\s,;]+/).filter(Boolean);
	const tests = parts.map(part => {
		if (/^\d{3}-\d{3}$/.test(part)) {
			return (tag: string) => tag >= part.slice(0, 3) && tag <= part.slice(4);
		}

		if (!/^[\dx.]{3}$/i.test(part)) {
			throw new UserError(`"${part}" is not a tag. Type tags such as 245, 6XX or 700-730.`);
		}

		const pattern = new RegExp(part.replaceAll(/x/gi, '.'));
		return (tag: string) => pattern.test(tag);
	});
	const isWanted = (tag: string) => tests.length === 0 || tests.some(test => test(tag));
	return field => {
		if (!isWanted(field.tag)) {
			return field.tag === '880' && isWanted(subfieldValues(field, '6')[0]?.slice(0, 3) ?? '');
		}

		return !isControlField(field) || parts.includes(field.tag);
	};
}

function parseCodes(text: string): (code: string) => boolean {
	const codes = text.toLowerCase().replaceAll(/[\s,;$ǂ‡]/g, '');
	if (!/^[a-z\d]*$/.test(codes)) {
		throw new UserError(`"${text.trim()}" is not a list of subfield codes. Type codes such as a, x.`);
	}

	return code => codes === '' ? code !== '6' : code !== '' && codes.includes(code);
}

/** Gives a function that returns the very same record if it holds no match. A subfield or a field that is left empty goes. */
export function replacer(replacement: Replacement): (record: MarcRecord) => MarcRecord {
	const {find, replace} = replacement;
	if (find === '') {
		throw new UserError('Type the text to find.');
	}

	if ((find + replace).includes(delimiter)) {
		throw new UserError(`Text is found and replaced within one subfield. Leave out the ${delimiter}, and type the code under Subfields.`);
	}

	const pattern = patternFor(replacement);
	const isWantedField = parseTags(replacement.tags);
	const isWantedCode = parseCodes(replacement.codes);

	function replaceIn(field: Field, record: MarcRecord): Field[] {
		const swap = (text: string) => text.replaceAll(pattern, () => restoreLetters(decomposeLetters(replace), field, record.fields));
		if (isControlField(field)) {
			const content = swap(field.content);
			return content === field.content ? [field] : [{tag: field.tag, content}].filter(() => content !== '');
		}

		const [indicators = '', ...subfields] = field.content.split(subfieldMark);
		const kept = subfields.flatMap(subfield => {
			const code = subfield.charAt(0);
			const edited = isWantedCode(code) ? code + swap(subfield.slice(1)) : subfield;
			return edited !== subfield && edited.slice(1).trim() === '' ? [] : [edited];
		});
		const content = [indicators, ...kept].join(subfieldMark);
		return content === field.content ? [field] : [{tag: field.tag, content}].filter(() => kept.length > 0);
	}

	const hint = patternFor({...replacement, wholeWords: false});
	return record => {
		const fields = record.fields.flatMap(field => isWantedField(field) && field.content.search(hint) !== -1 ? replaceIn(field, record) : [field]);
		return fields.length === record.fields.length && fields.every((field, index) => field === record.fields[index]) ? record : {leader: record.leader, fields};
	};
}
