// What a person would answer to a macro's dialogs. docs/dialogs.md describes the file.
import {reasonOf, UserError} from '../system/user-error.js';
import type {Answer} from './public-types.js';

export {Answerer, NeedsAnswer} from './answers-player.js';
export type {Answer, AnswerValue} from './public-types.js';

const longestWait = 3600;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null && !Array.isArray(value);

function faultOf(key: string, value: unknown): string | undefined {
	switch (key) {
		case 'button': {
			return typeof value === 'string' || value === null ? undefined : '"button" must be a caption or an identifier in quotes, or null';
		}

		case 'text': {
			return typeof value === 'string' ? undefined : '"text" must be text in quotes';
		}

		case 'wait': {
			return typeof value === 'number' && value >= 0 && value <= longestWait ? undefined : `"wait" must be a number of seconds, from 0 to ${longestWait}`;
		}

		case 'set': {
			if (!isObject(value)) {
				return '"set" must map identifiers to values, as in {"Name": "Cather"}';
			}

			const id = Object.keys(value).find(id => !['string', 'number', 'boolean'].includes(typeof value[id]));
			return id === undefined ? undefined : `the value for "${id}" must be text, a number, true or false`;
		}

		default: {
			return `"${key}" is not known; an answer may have "set", "text", "wait" and "button"`;
		}
	}
}

function assertAnswer(entry: unknown, place: string): asserts entry is Answer {
	const fault = isObject(entry)
		? Object.entries(entry).map(([key, value]) => faultOf(key, value)).find(Boolean)
		: 'it must be an object, such as {"button": "Yes"}';
	if (fault) {
		throw new UserError(`${place}: ${fault}`);
	}
}

/** Checks answers that are already parsed. The name says where they came from. */
export function checkAnswers(value: unknown, name: string): Answer[] {
	if (!Array.isArray(value)) {
		throw new UserError(`${name}: the answers must be a list, such as [{"button": "Yes"}]`);
	}

	return value.map((entry: unknown, index) => {
		assertAnswer(entry, `${name}: answer ${index + 1}`);
		return entry;
	});
}

function parseJson(json: string, name: string): unknown {
	try {
		return JSON.parse(json);
	} catch (error) {
		const [, reason, position] = /^(.*?)(?:(?: in JSON)? at position (\d+).*)?$/s.exec(reasonOf(error)) ?? [];
		const place = position ? `${name}:${json.slice(0, Number(position)).split(/\r\n?|\n/).length}` : name;
		const hint = /[“”]/.test(json) ? ' (JSON needs straight quotes, and this file has curly ones)' : '';
		throw new UserError(`${place}: the answers are not valid JSON: ${reason}${hint}`, {cause: error});
	}
}

/** Reads the text of an answers file. An empty file holds no answers. */
export function parseAnswers(text: string, name: string): Answer[] {
	const json = text.replace(/^\uFEFF/, '');
	return json.trim() === '' ? [] : checkAnswers(parseJson(json, name), name);
}
