import type {CardOrder} from '../../catalog/status.js';
import {findField, subfieldValues} from '../../marc/record.js';
import type {Client} from '../state/client.js';
import {Refusal} from '../state/refusal.js';
import type {RecordWindow} from '../state/windows/record-window.js';
import {setStatus} from './homes.js';
import {
	addMaster, masterDatabase, masterNumber, masterOf,
} from './masters.js';
import {printCards} from './printing.js';
import {catalogOf} from './profile-catalog.js';
import {requireValid} from './validating.js';

export const standardCards: CardOrder = {isAdProduce: true, isAllProduce: false, extraCards: 0};

const mostExtraCards = 255;

export function cardOrder(isAdProduce: boolean, isAllProduce: boolean, extraCards: number): CardOrder {
	if (extraCards < 0 || extraCards > mostExtraCards) {
		throw new Refusal(`The number of extra cards must be from 0 to ${mostExtraCards}.`);
	}

	return {isAdProduce, isAllProduce, extraCards};
}

function holdingsFor(client: Client, window: RecordWindow) {
	if (masterDatabase(client, window).code !== 'WC') {
		throw new Refusal('Only WorldCat records have holdings.');
	}

	return {holdings: catalogOf(client.profile).holdings, symbol: client.profile.settings.institution};
}

/** A new record is added to WorldCat first. */
export function updateHoldings(client: Client, window: RecordWindow): string {
	const {holdings, symbol} = holdingsFor(client, window);
	const added = masterNumber(window) ? '' : `${addMaster(client, window)} `;
	requireValid(client, window, 'structure');
	const {number} = masterOf(client, window);
	holdings.add(number, symbol);
	setStatus(window, {isHeld: true});
	client.report('holdings-updated', `${number}: ${symbol}`);
	return `${added}Holdings set for ${symbol}.`;
}

export function deleteHoldings(client: Client, window: RecordWindow): string {
	const {holdings, symbol} = holdingsFor(client, window);
	const number = masterNumber(window);
	if (!number || !holdings.has(number, symbol)) {
		throw new Refusal(`${symbol} does not hold this record.`);
	}

	holdings.remove(number, symbol);
	setStatus(window, {isHeld: false});
	client.report('holdings-deleted', `${number}: ${symbol}`);
	return `Holdings deleted for ${symbol}.`;
}

/** One main entry card for the first holding library, or for each in the 049, and the extra ones. */
export function produce(client: Client, window: RecordWindow, {isAdProduce, isAllProduce, extraCards} = standardCards): string {
	const message = updateHoldings(client, window);
	const field = findField(window.editor.toRecord(), '049');
	const listed = field ? subfieldValues(field, 'a').join(',').replaceAll(/\[[^[\]]*]/g, '').split(/[ ,]+/).filter(Boolean) : [];
	const [first = client.profile.settings.holdingCode] = listed;
	const standard = isAllProduce && listed.length > 0 ? listed : [first].filter(() => isAdProduce || isAllProduce);
	const codes = [...standard, ...Array.from({length: extraCards}, () => first)];
	return codes.length > 0 ? `${message} ${printCards(client, window, codes)}` : message;
}
