// The labels that only a search of a file has: a tag, as in `650:dogs` or `040b:fre`, and `has:856`.
import {isControlField} from '../../marc/field-parts.js';
import {
	subfieldsOf, subfieldValues, type Field, type MarcRecord,
} from '../../marc/record.js';
import {QueryError} from './indexes.js';
import {normalize} from './normalize.js';

/** Some fields, and in them the subfields with these codes, or all. */
type FieldChoice = {readonly tags: RegExp; readonly codes: string};

export const everyField: FieldChoice = {tags: /^/, codes: ''};

/** `650`, `6xx`, `040b`, `245ab` or `650$2`. */
export function parseFieldChoice(text: string): FieldChoice | undefined {
	const [, tag, codes = ''] = /^(\d[\dx]{2})([$a-z\d]*)$/i.exec(text) ?? [];
	return tag === undefined ? undefined : {tags: new RegExp(`^${tag.toUpperCase().replaceAll('X', String.raw`\d`)}$`), codes: codes.toLowerCase().replaceAll('$', '')};
}

function valuesOf(field: Field, codes: string): string[] {
	if (codes !== '') {
		return subfieldValues(field, codes);
	}

	return isControlField(field) ? [field.content] : subfieldsOf(field).map(({value}) => value);
}

/** A field in another script counts as the field that it is linked to, too. */
const isChosen = (field: Field, {tags}: FieldChoice) => tags.test(field.tag) || (field.tag === '880' && tags.test(subfieldValues(field, '6')[0]?.slice(0, 3) ?? ''));

/** Normalizing plain text only lowers its case and parts its words, so a quick look rules most fields out. */
function mayHold({content}: Field, starts: readonly string[]): boolean {
	const lower = content.toLowerCase();
	return starts.some(start => lower.includes(start)) || /['[\]\u0080-\uFFFF]/.test(content);
}

type TextOptions = {
	/** Also give each subfield's text by itself. */
	readonly eachSubfield?: boolean;
	/** Fields that hold none of these may be left out. */
	readonly starts?: readonly string[] | undefined;
};

/** The normalized text of each chosen field. */
export function fieldTexts({fields}: MarcRecord, choice: FieldChoice, {eachSubfield = false, starts}: TextOptions = {}): string[] {
	return fields.filter(field => isChosen(field, choice) && (!starts || mayHold(field, starts))).flatMap(field => {
		const values = valuesOf(field, choice.codes);
		return [values.join(' '), ...eachSubfield && values.length > 1 ? values : []].map(text => normalize(text));
	});
}

/** A record must have each of the fields, or subfields, that are named. */
export function hasTest(words: readonly string[]): (record: MarcRecord) => boolean {
	const choices = words.map(word => {
		const choice = parseFieldChoice(word);
		if (!choice) {
			throw new QueryError(`has: takes a tag, and "${word}" is none. Examples are has:856, has:6xx and has:020z. To search for words too, give them a label such as kw:`);
		}

		return choice;
	});
	return ({fields}) => choices.every(({tags, codes}) => fields.some(field => tags.test(field.tag) && (codes === '' || subfieldValues(field, codes).length > 0)));
}
