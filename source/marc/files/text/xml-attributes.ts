// Escaping, and the attributes that MARCXML has beyond MARC: a record's `type`, and any element's `id`.
import type {Field} from '../../record.js';

const entities: Record<string, string> = {
	'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\t': '&#9;', '\n': '&#10;', '\r': '&#13;',
};

const special = /[&<>"\0-\u001F\uFFFE\uFFFF\p{Surrogate}]/gu;

/** XML 1.0 has no way to write most control characters. */
export function escaper(what: string, warnings: string[]): (text: string) => string {
	const replace = (character: string) => {
		const entity = entities[character];
		const warning = `characters that XML forbids in ${what} were written as U+FFFD`;
		if (!entity && warnings.at(-1) !== warning) {
			warnings.push(warning);
		}

		return entity ?? '\uFFFD';
	};

	// Most text has nothing to escape, and searching costs far less than replacing.
	return text => text.search(special) === -1 ? text : text.replaceAll(special, replace);
}

/** The ids of a field's element and then of its subfields', for as long as the field is untouched. */
export const fieldIds = new WeakMap<Field, ReadonlyArray<string | undefined>>();

export const attributeText = (name: string, value: string | undefined): string => value === undefined ? '' : ` ${name}="${escaper(name, [])(value)}"`;

/** Namespaces are left out, since we declare our own. */
export function recordAttributes(attributes: Record<string, string>): string | undefined {
	return Object.entries(attributes).filter(([name]) => name !== 'xmlns' && !name.includes(':')).map(([name, value]) => attributeText(name, value)).join('') || undefined;
}
