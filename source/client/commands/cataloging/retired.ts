import type {CardOrder} from '../../../catalog/status.js';
import type {Client} from '../../state/client.js';
import {command, type CommandGroup} from '../command.js';
import {storeAtHome} from '../../state/navigation.js';
import {actionOn, type FinalAction} from '../../cataloging/final-actions.js';
import {cardOrder, standardCards} from '../../cataloging/holdings.js';
import {addInstitutionRecord, deleteInstitutionRecords, showInstitutionRecords} from '../../cataloging/institution-records.js';
import {saveOnClose} from '../../cataloging/save-on-close.js';
import {actOnRecords, topRecord} from '../../cataloging/targets.js';
import {derive} from '../../cataloging/workforms.js';

function withInstitutionRecord(client: Client, actions: readonly FinalAction[], cards?: CardOrder) {
	return actOnRecords(client, window => [...actions.map(action => actionOn(client, window, action, {cards})), addInstitutionRecord(client, window)].join(' '));
}

export const retiredCommands = {
	title: 'From earlier versions',
	commands: [
		command({
			name: 'DeriveNewHPBRecord',
			parameters: ['keepFixedField: boolean'],
			help: 'Opens a new Heritage Printed Book record with this one\'s fields.',
			run: (client, keepsFixedField) => derive(client, topRecord(client), keepsFixedField, true),
		}),
		command({
			name: 'ShowInstitutionRecords',
			parameters: ['all: boolean', 'symbol: name'],
			help: 'Opens the record\'s institution records: all, one library\'s, or with no symbol your own.',
			returns: 'Their number',
			needsLogon: true,
			failure: 0,
			run: (client, showsAll, symbol) => showInstitutionRecords(client, topRecord(client), showsAll ? undefined : symbol.trim() || client.profile.settings.institution),
		}),
		command({
			name: 'UpdateAndAddInstitutionRecord',
			help: 'Sets your holdings, and keeps the record as your institution record.',
			needsLogon: true,
			run: client => withInstitutionRecord(client, ['updateHoldings']),
		}),
		command({
			name: 'ProduceAndAddInstitutionRecord',
			parameters: ['adProduce?: boolean', 'allProduce?: boolean', 'extraCards?: number'],
			help: 'As UpdateAndAddInstitutionRecord, and prints a card. The arguments are ignored.',
			needsLogon: true,
			run: client => withInstitutionRecord(client, ['produce'], standardCards),
		}),
		command({
			name: 'AltProduceAndAddInstitutionRecord',
			parameters: ['adProduce: boolean', 'allProduce: boolean', 'extraCards: number'],
			help: 'As AltProduceAndUpdateHoldings, and adds an institution record.',
			needsLogon: true,
			run: (client, ...order) => withInstitutionRecord(client, ['produce'], cardOrder(...order)),
		}),
		command({
			name: 'ReplaceUpdateAndAddInstitutionRecord',
			help: 'As ReplaceAndUpdateHoldings, and adds an institution record.',
			needsLogon: true,
			run: client => withInstitutionRecord(client, ['replace', 'updateHoldings']),
		}),
		command({
			name: 'DeleteAllInstitutionRecords',
			parameters: ['alsoHoldings: boolean'],
			help: 'Deletes your institution records on this record, and your holdings if asked.',
			needsLogon: true,
			run: (client, deletesHoldings) => actOnRecords(client, window => {
				const message = deleteInstitutionRecords(client, window);
				return deletesHoldings ? `${message} ${actionOn(client, window, 'deleteHoldings')}` : message;
			}),
		}),
		command({name: 'GetActiveRecord', help: 'From CatME: whether a record is on top. Commands always act on it.', run: client => client.recordWindow !== undefined}),
		command({
			name: 'SaveRecord',
			help: 'From CatME: saves the record in its file, or else in the save file.',
			run(client) {
				const window = topRecord(client);
				if (!storeAtHome(window)) {
					saveOnClose(client, window);
				}

				return true;
			},
		}),
	],
} satisfies CommandGroup;
