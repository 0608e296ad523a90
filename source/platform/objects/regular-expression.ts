import {createRequire} from 'node:module';
import type * as Vm from 'node:vm';
import {ansiToUnicode} from '../../oml/ansi.js';
import {OmlError} from '../../oml/errors.js';
import type {ComObject, HostValue} from '../../oml/host.js';
import type {Task} from '../../oml/task.js';
import {errorCode} from '../../system/user-error.js';
import {checkedString} from '../limits.js';
import {
	collection, comObject, indexed, stored, textOf, truthOf,
} from './com-object.js';

/** Each try is short, so that Ctrl+C is heard. There are several, so that a busy computer does not fail a sound pattern. */
const tryMilliseconds = 120;
const tries = 8;

let watchdog: {script: Vm.Script; context: Vm.Context} | undefined;

/** A script's time limit is the only way to stop a pattern that backtracks without end. The script's text is fixed. */
function withinTimeLimit(work: () => void): boolean {
	if (!watchdog) {
		const vm = createRequire(import.meta.url)('node:vm') as typeof Vm;
		watchdog = {script: new vm.Script('work()'), context: vm.createContext()};
	}

	try {
		watchdog.context.work = work;
		watchdog.script.runInContext(watchdog.context, {timeout: tryMilliseconds});
		return true;
	} catch (error) {
		if (errorCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
			return false;
		}

		throw error;
	}
}

function * findMatches(pattern: string, flags: string, text: string): Task<RegExpExecArray[]> {
	let matches: RegExpExecArray[] = [];
	const search = () => {
		const expression = new RegExp(pattern, flags);
		matches = expression.global ? [...text.matchAll(expression)] : [expression.exec(text)].filter(match => match !== null);
	};

	for (let attempt = 0; attempt < tries; attempt++) {
		try {
			if (withinTimeLimit(search)) {
				return matches;
			}
		} catch {
			throw new OmlError(93, ansiToUnicode(pattern));
		}

		yield {kind: 'tick'};
	}

	throw new OmlError(440, `the pattern ${ansiToUnicode(pattern)} takes too long to match`);
}

/** Fills in `$1`, `$&` and their kin. */
function expand(template: string, match: RegExpExecArray): string {
	let result = '';
	for (const piece of template.split(/(\$[$&`'1-9])/)) {
		const specials = new Map([['$$', '$'], ['$&', match[0]], ['$`', match.input.slice(0, match.index)], ['$\'', match.input.slice(match.index + match[0].length)]]);
		const group = /^\$[1-9]$/.test(piece) ? Number(piece[1]) : match.length;
		result = checkedString(result + (group < match.length ? match[group] ?? '' : specials.get(piece) ?? piece));
	}

	return result;
}

function matchObject(match: RegExpExecArray): ComObject {
	return comObject('Match', {
		'': () => match[0],
		FirstIndex: () => match.index,
		Length: () => match[0].length,
		SubMatches: indexed(() => collection('SubMatches', match.slice(1), {first: 0})),
		Value: () => match[0],
	});
}

/** `VBScript.RegExp`, whose patterns are those of JavaScript. */
export function regularExpression(): ComObject {
	const settings = {
		Pattern: stored(''), Global: stored(false), IgnoreCase: stored(false), Multiline: stored(false),
	};

	function find(text: HostValue): Task<RegExpExecArray[]> {
		const flags = [truthOf(settings.Global.get()) ? 'g' : '', truthOf(settings.IgnoreCase.get()) ? 'i' : '', truthOf(settings.Multiline.get()) ? 'm' : ''];
		return findMatches(textOf(settings.Pattern.get()), flags.join(''), textOf(text));
	}

	return comObject('VBScript.RegExp', {
		...settings,
		* Execute(text: HostValue): Task<HostValue> {
			return collection('MatchCollection', (yield * find(text)).map(match => matchObject(match)), {first: 0});
		},
		* Replace(text: HostValue, template: HostValue): Task<HostValue> {
			let result = '';
			let end = 0;
			for (const match of yield * find(text)) {
				result = checkedString(result + match.input.slice(end, match.index) + expand(textOf(template), match));
				end = match.index + match[0].length;
				yield {kind: 'tick'};
			}

			return checkedString(result + textOf(text).slice(end));
		},
		* Test(text: HostValue): Task<HostValue> {
			return (yield * find(text)).length > 0;
		},
	});
}
