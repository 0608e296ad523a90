import test from 'ava';
import {createMacroLoader} from '../../source/client/engine.js';
import {Profile} from '../../source/client/profile/profile.js';
import {Replay} from '../../source/replay/replay.js';
import {openClient, runStatements} from '../helpers/client.js';
import {recordOf} from '../helpers/records.js';
import {macroText} from '../helpers/replay.js';

async function faultsAfter(t, statements, lines = ['245 10$aTides.'], options = {}) {
	const profile = new Profile();
	t.teardown(() => profile.dispose());
	const replay = new Replay({name: 'm', text: macroText(statements)}, createMacroLoader(profile), profile, options);
	const {problems} = await replay.run([recordOf(lines)]);
	return problems.map(problem => /^The macro left (.*?)\. A field/.exec(problem)?.[1] ?? problem);
}

const cases = {
	'"Hello there"': ['the malformed tag "Hel"'],
	'"LDR  cam"': ['the malformed tag "LDR"'],
	'"     No tag"': ['the malformed tag "∎∎∎"'],
	'"500 Note."': ['the malformed indicator "N" in field 500'],
	'"500note"': ['the malformed indicator "n" in field 500', 'the malformed indicator "o" in field 500'],
	'"541 " & Chr(223) & "5 ZZZ"': ['the malformed indicator "ǂ" in field 541'],
	'"500  Note " & Chr(223) & " 5 ZZZ"': ['the malformed subfield code " " in field 500'],
	'"650 0Tides " & Chr(223) & "V Maps"': ['the malformed subfield code "V" in field 650'],
	'"500  One" & Chr(13)': ['the control character Chr(13) in field 500'],
	'"590 9Note " & Chr(223) & "z Z " & Chr(223) & "0 0"': [],
};

for (const [text, faults] of Object.entries(cases)) {
	test(`a run that adds ${text} is warned of what is malformed`, async t => {
		t.deepEqual(await faultsAfter(t, `CS.AddField 1, ${text}`), faults);
	});
}

test('a fault that the record came with, or that the macro fixed again, is not blamed on the macro', async t => {
	const lines = ['CAT   $aOld', '245 |0$aTides.$Hx'];
	t.deepEqual(await faultsAfter(t, 'For i = 1 To 2 : CS.GetFieldLine i, s : CS.SetFieldLine i, s & "." : Next', lines), []);
	t.deepEqual(await faultsAfter(t, 'CS.AddField 1, "500Note" : CS.SetField 1, "500  Note"'), []);
	t.deepEqual(await faultsAfter(t, 'CS.AddField 1, "246|0Waves"', lines), ['the malformed indicator "|" in field 246']);
});

test('the records of a list are looked at too', async t => {
	t.deepEqual(await faultsAfter(t, 'CS.GetFirstItem : CS.AddField 1, "500 Note." : CS.CloseRecord True', undefined, {isList: true}), ['the malformed indicator "N" in field 500']);
});

test('so is a record that the macro made, but there a fill character is a prompt', async t => {
	const statements = 'CS.OpenWorkform "bks" : CS.AddField 1, "500 Note." : CS.AddField 1, "246" & Chr(252) & " Waves"';
	t.deepEqual(await faultsAfter(t, statements), ['the malformed indicator "N" in field 500']);
});

test('on the screen the status line tells of it, unless the cataloger had typed it so', t => {
	const client = openClient(t, {records: [recordOf(['246 Ab$aWaves'])]});
	client.screen = {};
	runStatements(client, 'CS.GetFieldLine 1, s : CS.SetFieldLine 1, s & "."');
	t.is(client.notice, undefined);
	runStatements(client, 'CS.AddField 1, "500 Note."');
	t.regex(client.notice.text, /^The macro left the malformed indicator "N" in field 500/);
});
