import {showFill} from '../../../editor/field-text.js';
import {elementDefinition} from '../../../marc/definitions/index.js';
import {
	type BibliographicFormat, type FixedElement, formatNames, materialElements, materialStart, readElement, writeElement,
} from '../../../marc/fixed-field.js';
import type {Task} from '../../../task/task.js';
import {perform} from '../../commands/dispatch.js';
import type {Client} from '../../state/client.js';
import {type FormField, showForm} from '../../state/forms.js';
import {Refusal} from '../../state/refusal.js';
import {formatElements, typesOf} from '../../cataloging/workform-contents.js';

/** The codes to pick from. An element that takes several codes, or a number, has none and is typed. */
function codesOf(format: BibliographicFormat, {label}: FixedElement) {
	const definition = elementDefinition(format, label);
	return definition && !definition.isMultiple && !definition.pattern ? definition.codes : [];
}

function fieldFor(format: BibliographicFormat, element: FixedElement, value: string): FormField {
	const codes = codesOf(format, element);
	const {label} = element;
	return codes.length === 0
		? {kind: 'text', label, value: value.trimEnd()}
		: {
			kind: 'choice', label, items: codes.map(({code, meaning}) => `${showFill(code)}  ${meaning}`.slice(0, 56)), value: Math.max(0, codes.findIndex(({code}) => code === value)),
		};
}

/** Asks for the elements of an 006 by their fixed-field labels, starting from a workform's values. */
export function insert006(client: Client, format: BibliographicFormat): Task<boolean> {
	const elements = materialElements(format);
	const start = ' '.repeat(materialStart) + formatElements(format);
	return showForm({
		title: `006 for ${formatNames[format]}`,
		fields: Object.fromEntries(elements.map(element => [element.label, fieldFor(format, element, readElement(start, element))])),
		submit(values) {
			let text = start;
			for (const element of elements) {
				const given = values[element.label];
				const value = typeof given === 'string' ? given.trim() : codesOf(format, element)[Number(given)]?.code ?? '';
				if (value.length > element.width) {
					throw new Refusal(`${element.label} takes up to ${element.width} characters.`);
				}

				text = writeElement(text, element, value);
			}

			const form = format === 'cnr' ? 's' : typesOf(format).charAt(0);
			return perform(client, 'AddField', 99, `006  ${form}${showFill(text.slice(materialStart, start.length))}`);
		},
	});
}
