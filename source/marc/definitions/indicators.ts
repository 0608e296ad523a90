// For text that does not say where its indicators are.
import {plainBlanks} from '../blanks.js';
import {fieldDefinition} from './fields.js';
import {holdingsFieldDefinition} from './holdings-fields.js';

/** Whether MARC 21 has such a field with these two indicators, in any kind of record. */
export function fitsIndicators(tag: string, indicators: string): boolean {
	const fits = (definition = fieldDefinition(tag, false)) => definition?.indicators.every(({values}, index) =>
		values.length === 0 || values.some(({code}) => code === plainBlanks(indicators.charAt(index)))) ?? false;
	return fits() || fits(holdingsFieldDefinition(tag)) || fits(fieldDefinition(tag, true));
}

/** Two indicators from one or none. It is the first, unless the field takes it only as the second, as a 650 does. */
export function placeIndicator(tag: string, only: string): string {
	const [asFirst, asSecond] = [only.padEnd(2), only.padStart(2)];
	return only !== '' && !fitsIndicators(tag, asFirst) && fitsIndicators(tag, asSecond) ? asSecond : asFirst;
}
