import {dataTable} from '../../system/lazy.js';
import {findElement, type FixedElement, type RecordFormat} from '../fixed-field.js';
import {
	codeLists, listCodes, type Code, type CodeListName,
} from './codes.js';
import {holdingsFixed, holdingsLeader} from './holdings-positions.js';

export type ElementDefinition = {
	/** The full name, such as `Literary form`. */
	readonly name: string;
	/** The valid codes, with blanks as they are stored and `|` as the fill character. Empty for a date. */
	readonly codes: readonly Code[];
	/** It holds several one-character codes, as Ills does. */
	readonly isMultiple: boolean;
	/** What it takes besides its codes, such as a year or a running time. */
	readonly pattern?: RegExp;
	/** Codes that were once valid, other than those of a list. */
	readonly obsoleteCodes?: readonly string[];
	/** The list that its codes come from. */
	readonly list?: CodeListName;
};

type Position = {start: number; width: number; name: string; codes: Record<string, string>; pattern?: RegExp};

const positions = dataTable<Record<string, Position[]>>('positions');

const layoutKeys: Record<Exclude<RecordFormat, 'holdings'>, string> = {
	bks: 'BK', com: 'CF', map: 'MP', mix: 'MX', sco: 'MU', rec: 'MU', cnr: 'CR', vis: 'VM', authority: 'authority',
};

const oclcLevels = {
	I: 'Full-level input by OCLC participants',
	J: 'Deleted record',
	L: 'Added from a batch process, at full level',
	M: 'Added from a batch process',
};

const numberRange = '001-999';

/** A date, or a count of minutes, bits or the like. */
function patternOf({width, codes}: Position): RegExp | undefined {
	if (numberRange in codes) {
		return /^\d{3}$/;
	}

	if (Object.keys(codes).length > 0) {
		return undefined;
	}

	return width === 4 ? /^(?:[\du]{4}| {4}|\|{4})$/ : /^[\d |-]+$/;
}

function define(position: Position): ElementDefinition {
	const {name, width} = position;
	const isMultiple = width > 1 && ' ' in position.codes;
	const codes = listCodes(position.codes).filter(({code}) => code !== numberRange);
	return {
		name, isMultiple, codes: isMultiple ? codes.map(({code, meaning}) => ({code: code.charAt(0), meaning})) : codes, pattern: position.pattern ?? patternOf(position),
	};
}

function defineListed(name: string, list: CodeListName, others: Record<string, string>): ElementDefinition {
	const codes = listCodes({...codeLists()[list].current, ...others, '|||': 'No attempt to code'}).map(({code, meaning}) => ({code: code.padEnd(3), meaning}));
	return {
		name, codes, list, isMultiple: false,
	};
}

function positionOf(format: RecordFormat, {field, start}: FixedElement): Position | undefined {
	if (format === 'holdings') {
		return (field === 'leader' ? holdingsLeader() : holdingsFixed()).find(position => position.start === start);
	}

	const keys = field === 'leader' ? [format === 'authority' ? 'authority-leader' : 'leader'] : [layoutKeys[format], 'common'];
	return keys.flatMap(key => positions()[key] ?? []).find(position => position.start === start);
}

function defineElement(format: RecordFormat, element: FixedElement): ElementDefinition | undefined {
	const position = positionOf(format, element);
	if (!position) {
		return undefined;
	}

	switch (element.label) {
		case 'Lang':
		case 'Language': {
			return defineListed(position.name, 'languages', {'   ': 'No information provided'});
		}

		case 'Ctry': {
			return defineListed(position.name, 'countries', {});
		}

		case 'ELvl': {
			// WorldCat stopped accepting level K in September 2022.
			return {...define({...position, codes: {...position.codes, ...oclcLevels}}), obsoleteCodes: ['K']};
		}

		default: {
			return define(position);
		}
	}
}

const known = new Map<FixedElement, ElementDefinition | undefined>();

/** What MARC 21 and OCLC say of a fixed-field element; nothing if the format has no such label. */
export function elementDefinition(format: RecordFormat, label: string): ElementDefinition | undefined {
	const element = findElement(format, label);
	if (element && !known.has(element)) {
		known.set(element, defineElement(format, element));
	}

	return element && known.get(element);
}

/** The elements of an 007 whose first character is this category of material; nothing if there is no such category. */
export function physicalElements(category: string): Array<ElementDefinition & Pick<FixedElement, 'start' | 'width'>> | undefined {
	return positions()[`007${category}`]?.map(position => ({...define(position), start: position.start, width: position.width}));
}
