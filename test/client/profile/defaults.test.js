import test from 'ava';
import {Profile} from '../../../source/client/profile/profile.js';
import {temporaryFolder} from '../../helpers/command-line.js';
import {hasParts} from '../../helpers/parts.js';

const settingsIn = (t, written) => new Profile({home: temporaryFolder(t, written && {'profiles/MyProfile.json': JSON.stringify(written)})}).settings;

test('a missing key has the default that the manual gives', t => {
	for (const written of [undefined, {version: 1}]) {
		hasParts(t, settingsIn(t, written), {
			institution: 'ZZZ',
			holdingCode: 'ZZZA',
			authorization: '100000000',
			logOnAtStart: true,
			fixedFieldPosition: 1,
			classScheme: 'lc',
			labelFormat: 'SL4',
			deriveFields: '0000000000111111110',
			usesRdaWorkforms: false,
			usesRdaAuthorityWorkforms: false,
			exportDestinations: [{path: String.raw`C:\Users\Cataloger\Documents\export.dat`}],
			exportFormat: 'marc8',
			exportDeleteTags: {bibliographic: '', authority: ''},
			marksExportForBatch: false,
			marksLabelsForBatch: false,
			defaultConstantData: {
				onlineBib: 'Gift', onlineAuth: 'Novelist', localBib: 'Gift', localAuth: 'Novelist',
			},
		});
	}
});

test('a value that the manual does not list is named', t => {
	for (const written of [{fixedFieldPosition: 3}, {classScheme: 'udc'}, {labelFormat: 'SL5'}, {exportFormat: 'mrk'}, {deriveFields: '0'.repeat(20)}, {tools: {11: {kind: 'text', value: ''}}}]) {
		t.throws(() => settingsIn(t, written), {message: new RegExp(String.raw`damaged \(${Object.keys(written)[0]}`)});
	}
});
