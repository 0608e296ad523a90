import {Buffer} from 'node:buffer';
import {Client} from '../../../source/client/state/client.js';
import {Profile} from '../../../source/client/profile/profile.js';
import {parseUnsaved} from '../../../source/client/workbench/recovery/format.js';
import {describeUnsaved, restoreRecords} from '../../../source/client/workbench/recovery/restore.js';
import {gatherUnsaved} from '../../../source/client/workbench/recovery/snapshot.js';
import {book} from '../../helpers/records.js';

const newClient = () => new Client({profile: new Profile()});

const edited = newClient();
edited.windows.add(edited.createWindow(book()));
edited.editor.setRows(edited.editor.rows.slice(1));

const target = {
	seeds: [Buffer.from(JSON.stringify(gatherUnsaved(edited, [{saved: {name: 'Recorded', text: ''}, text: 'Sub Main\nEnd Sub\n'}])))],
	run(input) {
		const unsaved = parseUnsaved(input.toString());
		if (typeof unsaved === 'object') {
			const client = newClient();
			describeUnsaved(unsaved);
			restoreRecords(client, unsaved);
			gatherUnsaved(client, []);
		}
	},
};

export default target;
