// Faults inside a field, which are the same in every format.
import {placeIndicator} from '../../definitions/indicators.js';
import {isControlField} from '../../field-parts.js';
import {subfieldMark} from '../../record.js';
import {quote} from '../read-item.js';

/** Direction marks, zero-width spaces, line ends and the like. */
const invisible = /[\p{Cf}\p{Cc}]/gu;
const oddBlank = /[^\S ]/g;

/** The 006, 007 and 008, whose blanks are codes. */
export const isCodedTag = (tag: string): boolean => tag === '008' || tag === '007' || tag === '006';

function soundCodes(tag: string, content: string, warnings: string[]): string {
	// Web pages and some XML tools turn each run of blanks into one.
	if (tag === '008' && content.length < 32 && /^\d{6}\S+(?:\s\S+)+\s?$/.test(content)) {
		warnings.push(`the 008 has only ${content.length} characters and seems to have lost blanks, so its codes are out of place`);
	}

	if (!content.includes('\u00A0')) {
		return content;
	}

	warnings.push(`no-break spaces in the ${tag} were read as blanks`);
	return content.replaceAll('\u00A0', ' ');
}

/** Takes the indicators from what stands before the first subfield. What is left is text that has no subfield code. */
function splitHead(tag: string, head: string, hasSubfields: boolean): {indicators: string; text: string} {
	const codes = head.replaceAll(' ', '');
	if (head.length === 2) {
		return {indicators: head, text: ''};
	}

	if (codes.length <= 1 && (hasSubfields || !/\p{L}/u.test(codes))) {
		return {indicators: head.length > 2 && head.slice(2).trim() === '' ? head.slice(0, 2) : placeIndicator(tag, codes), text: ''};
	}

	if (/^[\d#^_\\]{2}$/.test(codes) && !head.startsWith('  ')) {
		return {indicators: codes, text: ''};
	}

	if (!/^[\d #^_\\|]{2}/.test(head)) {
		return {indicators: '  ', text: head};
	}

	// One sign or digit before a subfield is a slip, or a third indicator.
	const text = head.slice(2);
	return {indicators: head.slice(0, 2), text: text.trim() === '' || (hasSubfields && /^\P{L}$/u.test(text.trim())) ? '' : text};
}

function faultOf(tag: string, head: string, indicators: string): string {
	if (head.length < 2) {
		return `field ${tag} lacks ${head === '' ? 'its indicators' : 'an indicator'}, and was given ${quote(indicators)}`;
	}

	const spelled = head.replaceAll(/[\p{Cf}\p{Cc}]|[^\S ]/gu, character => `<U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`);
	return `field ${tag} has ${quote(spelled)} where its two indicators belong, which was read as ${quote(indicators)}`;
}

/** A field's content in the shape that MARC requires. What had to be done is added to `warnings`. */
export function soundContent(tag: string, content: string, warnings: string[] = []): string {
	const mark = content.indexOf(subfieldMark);
	if (mark === 2 && content.charCodeAt(0) < 0x80 && content.charCodeAt(1) < 0x80) {
		return content;
	}

	if (isControlField({tag, content})) {
		return isCodedTag(tag) ? soundCodes(tag, content, warnings) : content;
	}

	const head = mark === -1 ? content : content.slice(0, mark);
	const visible = head.replaceAll(invisible, '').replaceAll(oddBlank, ' ');
	const {indicators, text} = splitHead(tag, visible, mark !== -1);
	if (text !== '') {
		warnings.push(`field ${tag} has the text ${quote(text.trim())} outside any subfield, which was read as subfield a`);
		// Joiners and direction marks are part of real text.
		const whole = head.endsWith(text) || !head.startsWith(indicators) ? text : head.slice(2);
		return `${indicators}${subfieldMark}a${whole.trim()}${content.slice(head.length)}`;
	}

	if (head !== indicators) {
		warnings.push(faultOf(tag, head, indicators));
	}

	return indicators + content.slice(head.length);
}
