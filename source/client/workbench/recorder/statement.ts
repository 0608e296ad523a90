// The statements of a recording, and how they are written as OML.
import {unicodeToAnsi} from '../../../oml/ansi.js';
import {oneLine} from '../../../system/printable.js';
import {reference} from '../../../marc/record.js';
import {macroCharacters} from '../../state/characters.js';
import type {Parameter} from '../../commands/command.js';
import {findCommand} from '../../commands/index.js';

export type Value = string | number | boolean;

/** A call of a Connex.Client command or, when that is a property, an assignment to it. Text is Unicode. */
export type Call = {readonly name: string; readonly values: readonly Value[]};

export type Statement = Call | {readonly comment: string};

export const call = (name: string, ...values: Value[]): Call => ({name, values});

const indent = '  ';
const widestLine = 100;
const outVariable = 'result';

/** Record text as the bytes that a command reads back as that very text. */
function recordBytes(text: string): string {
	const codes = new Map([...macroCharacters].map(([code, character]) => [character, String.fromCharCode(code)]));
	return text.replaceAll(/[^\u0000-\u007F]|&(?=#[xX][\da-fA-F]+;)/gu, character => codes.get(character) ?? reference(character));
}

/** Only printable ASCII stands in quotes, so that the source reads the same in any encoding. */
function stringExpression(bytes: string): string {
	const parts = bytes.match(/[ -~]{1,70}(?![!-~])|[ -~]{1,70}|[^]/g) ?? [];
	const lines: string[][] = [[]];
	for (const part of parts) {
		const term = /^[ -~]/.test(part) ? `"${part.replaceAll('"', '""')}"` : `Chr(${part.charCodeAt(0)})`;
		const line = lines.at(-1) ?? [];
		if (line.length > 0 && [...line, term].join(' & ').length > widestLine - 25) {
			lines.push([term]);
		} else {
			line.push(term);
		}
	}

	return lines.map(line => line.join(' & ')).join(` & _\n${indent}${indent}`) || '""';
}

function literal(value: Value, kind?: Parameter['kind']): string {
	if (typeof value === 'string') {
		return stringExpression(kind === 'name' ? unicodeToAnsi(value) : recordBytes(value));
	}

	return typeof value === 'boolean' ? (value ? 'True' : 'False') : String(value);
}

function formatCall({name, values}: Call): string {
	const {parameters = [], write} = findCommand(name) ?? {};
	if (write) {
		return `CS.${name} = ${literal(values[0] ?? 0)}`;
	}

	const written = parameters.flatMap(({kind}, index) => {
		const value = values[index];
		return kind.startsWith('out') ? outVariable : (value === undefined ? [] : literal(value, kind));
	});
	return `CS.${name} ${written.join(', ')}`.trimEnd();
}

/** A whole macro, in the shape that Connexion gives a new one. */
export function formatMacro(name: string, description: string, statements: readonly Statement[] = []): string {
	const hasOut = statements.some(statement => 'name' in statement && findCommand(statement.name)?.parameters.some(({kind}) => kind.startsWith('out')));
	const lines = statements.map(statement => 'comment' in statement ? `' ${oneLine(statement.comment)}` : formatCall(statement));
	return [
		`'MacroName:${oneLine(name)}`,
		`'MacroDescription:${oneLine(description)}`,
		'',
		'Sub Main',
		...hasOut ? [`${indent}Dim ${outVariable} As String`] : [],
		`${indent}Dim CS As Object`,
		`${indent}Set CS = CreateObject("Connex.Client")`,
		'',
		...(lines.length > 0 ? lines : ['']).map(line => indent + line),
		'End Sub',
		'',
	].join('\n');
}
