import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {marcFiles} from '../../../source/client/cataloging/files/marc-file.js';
import {parseUnsaved} from '../../../source/client/workbench/recovery/format.js';
import {Journal, recoveryFolder} from '../../../source/client/workbench/recovery/journal.js';
import {describeUnsaved, restoreRecords} from '../../../source/client/workbench/recovery/restore.js';
import {gatherUnsaved} from '../../../source/client/workbench/recovery/snapshot.js';
import {openClient, press, runStatements} from '../../helpers/client.js';
import {mrkOf, openFile} from '../../helpers/open-file.js';
import {linesOf} from '../../helpers/records.js';

const addToAll = text => `ok = CS.GetFirstItem\nDo While ok\nCS.AddField 1, "500  ${text}"\nok = CS.GetNextItem\nLoop\nCS.CloseRecord True`;
const contentsOf = ({shelf}) => shelf.ids().map(id => linesOf(shelf.record(id)));

function editedFile(t, count) {
	const opened = openFile(t, 'a.mrk', mrkOf(...Array.from({length: count}, (_, index) => `T${index}`)));
	const {client} = opened;
	const folder = recoveryFolder(client);
	const journal = new Journal(folder);
	const keep = () => {
		const unsaved = gatherUnsaved(client, [], journal.logOf);
		journal.keep(unsaved);
		return unsaved && parseUnsaved(JSON.stringify(unsaved));
	};

	const recover = unsaved => {
		const later = openClient(t, {records: [], profile: client.profile});
		return {changed: restoreRecords(later, unsaved), later, restored: marcFiles(later)[0]};
	};

	runStatements(client, addToAll('One.'));
	return {
		...opened, folder, keep, recover,
	};
}

test('200 changed records are kept whole, and 201 in a log', t => {
	const kept = [200, 201].map(count => editedFile(t, count).keep().files[0]);
	t.deepEqual(kept.map(({changes, log}) => [changes.length, log?.count]), [[200, undefined], [0, 201]]);
});

test('many edits come back as one step for Undo, with later edits, deletions and what was undone', t => {
	const {client, file, keep, recover} = editedFile(t, 210);
	const first = keep();
	press(client, '{HOME}^%dy');
	keep();
	press(client, '^z{DOWN}^%dy');
	runStatements(client, 'CS.GetFirstItem\nCS.DeleteField "500", 1\nCS.CloseRecord True');
	const unsaved = keep();
	t.true(unsaved.files[0].log.size < first.files[0].log.size + 200);
	t.deepEqual(describeUnsaved(unsaved), ['File a.mrk: 209 records']);
	const {changed, later, restored} = recover(unsaved);
	t.deepEqual([changed, contentsOf(restored), restored.list.length], [[], contentsOf(file), 209]);
	press(later, '^z');
	t.deepEqual([restored.isEdited, restored.list.length], [false, 210]);
});

test('after a save the log starts again from the saved file, and it goes when all is saved', t => {
	const {client, file, folder, keep, recover} = editedFile(t, 210);
	keep();
	press(client, '{HOME}^%dy^s');
	runStatements(client, addToAll('Two.'));
	t.deepEqual(contentsOf(recover(keep()).restored), contentsOf(file));
	t.is(fs.readdirSync(folder).length, 2);
	press(client, '^s');
	keep();
	t.deepEqual(fs.readdirSync(folder), []);
});

test('a log that was being added to is read as far as it counts, and a damaged one is not used', t => {
	const {file, folder, keep, recover} = editedFile(t, 201);
	const unsaved = keep();
	const log = path.join(folder, unsaved.files[0].log.name);
	fs.appendFileSync(log, '[1,0,[nu');
	t.deepEqual(contentsOf(recover(unsaved).restored), contentsOf(file));
	fs.truncateSync(log, 500);
	const {changed, restored} = recover(unsaved);
	t.deepEqual([changed, restored.isEdited], [['a.mrk'], false]);
});

test('a log is not applied to a file that has changed', t => {
	const {at, keep, recover} = editedFile(t, 201);
	const unsaved = keep();
	fs.writeFileSync(at('a.mrk'), mrkOf('Other', 'Records'));
	const {changed, restored} = recover(unsaved);
	t.deepEqual([changed, restored.isEdited], [['a.mrk'], false]);
});

test('a later start takes the log with its recovery file, and discards both', t => {
	const {folder, keep} = editedFile(t, 201);
	keep();
	new Journal(folder).claim().leftovers[0].discard();
	t.deepEqual(fs.readdirSync(folder), []);
});
