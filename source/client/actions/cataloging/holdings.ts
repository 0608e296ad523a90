import {setField} from '../../../editor/fields.js';
import {dataOf} from '../../../editor/row.js';
import {messageBox} from '../../../oml/dialog/index.js';
import type {Task} from '../../../task/task.js';
import type {Action} from '../action.js';
import type {Client} from '../../state/client.js';
import {insist, perform} from '../../commands/dispatch.js';
import type {CommandName} from '../../commands/index.js';
import {showForm} from '../../state/forms.js';
import {catalogOf} from '../../cataloging/profile-catalog.js';
import {holdersOf} from '../../cataloging/statuses.js';
import {topRecord} from '../../cataloging/targets.js';
import {onlyBibliographic, recordsAction, wholeNumber} from './helpers.js';

const menu = 'Action > &Holdings';
const institutionMenu = 'Action > &Institution Records';

function produceForm(client: Client, name: CommandName): Task<boolean> {
	return showForm({
		title: 'Alternate Produce',
		fields: {
			isAd: {kind: 'check', label: 'The &usual card', value: true},
			isAll: {kind: 'check', label: 'A card for &each library in the 049'},
			extra: {kind: 'text', label: 'E&xtra cards', value: '0'},
		},
		submit: ({isAd, isAll, extra}) => insist(client, name, isAd, isAll, wholeNumber(extra, 'Extra cards')),
	});
}

function showHoldings(client: Client, isForState: boolean): Task<number> {
	const state = catalogOf(client.profile).holdings.stateOf(client.profile.settings.institution);
	const holders = holdersOf(client, topRecord(client)).filter(holder => !isForState || holder.state === (state ?? ''));
	const lines = holders.map(({symbol, name, state}) => `${symbol}  ${[name, state].filter(Boolean).join(', ')}`);
	return messageBox(lines.join('\n') || 'No library holds this record.', 0, isForState ? `Holdings in ${state ?? 'Your State'}` : 'All Holdings');
}

function localHoldingsForm(client: Client): Task<boolean> {
	const window = topRecord(client);
	const {institution, holdingCode} = client.profile.settings;
	const wasHeld = holdersOf(client, window).some(({symbol}) => symbol === institution.toUpperCase());
	const row = window.editor.rows.find(({tag}) => tag === '049');
	return showForm({
		title: `Local Holdings of ${institution}`,
		fields: {isHeld: {kind: 'check', label: 'We &hold this', value: wasHeld}, codes: {kind: 'text', label: '&Libraries (049)', value: row ? dataOf(row) : holdingCode}},
		note: 'Holding library codes, with any stamps: [Ref]ZZZA, ZZZB',
		* submit({isHeld, codes}) {
			setField(window.editor, 1, `049  ${codes}`);
			if (isHeld !== wasHeld) {
				yield * insist(client, isHeld ? 'UpdateHoldings' : 'DeleteHoldings');
			}
		},
	});
}

const onRecord = {needs: 'record', needsLogon: true, whyDisabled: onlyBibliographic} as const;

const holdingsAction = (id: string, path: string, help: string, keys: string[] = []) => ({
	id: `action.${id}`, path, help, keys, whyDisabled: onlyBibliographic,
});

export const holdingsActions: readonly Action[] = [
	recordsAction(holdingsAction('update-holdings', `${menu} > &Update Holdings`, 'Say that your library holds this. A new record is added to WorldCat.', ['F8']), 'UpdateHoldings'),
	recordsAction(holdingsAction('produce', `${menu} > &Produce and Update Holdings`, 'Update holdings and print a catalog card.', ['Shift+F7']), 'ProduceAndUpdateHoldings'),
	{
		...holdingsAction('alternate-produce', `${menu} > &Alternate Produce and Update…`, 'Update holdings and choose the cards.'),
		needs: 'window',
		run: client => produceForm(client, 'AltProduceAndUpdateHoldings'),
	},
	recordsAction(holdingsAction('delete-holdings', `${menu} > &Delete Holdings`, 'Say that your library no longer holds this.', ['Shift+F8']), 'DeleteHoldings'),
	{
		...onRecord,
		id: 'view.holdings',
		path: 'View > &Holdings > &All',
		keys: ['Ctrl+Shift+A', 'Ctrl+Shift+D'],
		help: 'Show the libraries that hold this record.',
		run: client => showHoldings(client, false),
	},
	{
		...onRecord, id: 'view.state-holdings', path: 'View > &Holdings > &State', keys: ['Ctrl+Shift+T', 'Ctrl+Shift+G'], help: 'Show those in your state.', run: client => showHoldings(client, true),
	},
	{
		...onRecord, id: 'tools.local-holdings', path: 'Tools > &Local Holdings…', help: 'Say whether you hold this record, and in which of your libraries.', run: localHoldingsForm,
	},
	{
		...onRecord,
		id: 'show.institution-records',
		path: `${institutionMenu} > &Show All`,
		help: 'Show libraries\' own copies of this record.',
		run: client => perform(client, 'ShowInstitutionRecords', true, ''),
	},
	recordsAction(holdingsAction('add-institution-record', `${institutionMenu} > &Update and Add`, 'Update holdings, and keep your copy of the record.'), 'UpdateAndAddInstitutionRecord'),
	{
		...holdingsAction('produce-institution-record', `${institutionMenu} > &Produce and Add…`, 'The same, with catalog cards.'),
		needs: 'window',
		run: client => produceForm(client, 'AltProduceAndAddInstitutionRecord'),
	},
	recordsAction(holdingsAction('replace-institution-record', `${institutionMenu} > &Replace, Update and Add`, 'Replace the master record first.'), 'ReplaceUpdateAndAddInstitutionRecord'),
	recordsAction(holdingsAction('delete-institution-records', `${institutionMenu} > &Delete Ours`, 'Delete your copies of this record; your holdings stay.'), 'DeleteAllInstitutionRecords', false),
];
