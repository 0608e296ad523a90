import test from 'ava';
import {callLines} from '../../../source/client/cataloging/label-text.js';
import {press} from '../../helpers/client.js';
import {temporaryFolder} from '../../helpers/command-line.js';
import {recordOf} from '../../helpers/records.js';
import {startSession} from './session.js';

for (const [scheme, lines, expected] of [
	['lc', ['050  4$aPS3505.A87$bO2 1913'], 'PS3505|.A87|O2|1913'],
	['lc', ['050  4$aPS1', '090   $aQA76.73$b.B3 v.2'], 'QA76.73|.B3|v.2'],
	['lc', ['090   $aPS1', '099   $aJ FIC$aCather'], 'J FIC|Cather'],
	['dewey', ['082 04$a813/.52', '090   $aPS1', '092   $bC28'], '813.52|C28'],
	['nlm', ['060 00$aWB 100$bH32', '090   $aPS1'], 'WB|100|H32'],
	['lc', ['049   $aZZZB, [Ref][Big]ZZZA[Atlas]', '090   $aG1'], 'Ref|Big|G1|Atlas'],
	['lc', ['082 04$a813', '086 0 $aI 19'], ''],
]) {
	test(`the ${scheme} call number of ${lines.join(' ')}`, t => {
		t.is(callLines(recordOf(lines), scheme, 'zzza').join('|'), expected);
	});
}

test('a label\'s parts can be read', t => {
	const {cs, read} = startSession(t);
	cs.Search('WC', '#2');
	cs.AddField(1, '099  PAPERBACKS \u00DFa Cather');
	t.deepEqual(
		[read('GetLabelSpine', 'ZZZA'), read('GetLabelSpineUnformatted', 'ZZZA'), read('GetLabelCallNumber', 'ZZZA'), read('GetLabelAuthor'), read('GetLabelTitle')],
		['PAPERBAC\r\nKS\r\nCather', 'PAPERBACKS Cather', 'PAPERBACKS\r\nCather', 'Cather, Willa, 1873-1947', 'O pioneers!'],
	);
});

test('labels need a batch, and come for each pairing and copy', t => {
	const {cs, status, printed} = startSession(t);
	cs.Search('WC', '#2');
	t.deepEqual([cs.PrintLabel('ZZZA', 1, '', '', '', ''), cs.EndLabelBatch(), cs.StartLabelBatch()], [false, false, true]);
	t.deepEqual([cs.PrintLabel('ZZZA', 1, 'v.', 'x', '', ''), cs.PrintLabel('ZZZA', 999, 'v.', '1-999', '', '')], [false, false]);
	t.deepEqual([cs.PrintLabel('ZZZA', 2, 'v.', '1-2', 'c.', '3,"4-5"'), status('LBL')], [true, 'c']);
	t.is(printed('labels').match(/^[vc]\.\S+/gm).join(' '), 'v.1 c.3 v.1 c.3 v.1 c.4-5 v.1 c.4-5 v.2 c.3 v.2 c.3 v.2 c.4-5 v.2 c.4-5');
	t.deepEqual([cs.PrintLabelEx('', 'MY\r\nSPINE', 'CALL', 'Who', 'What', '', '', '', 1, '', '', '', ''), cs.EndLabelBatch()], [true, true]);
	t.regex(printed('labels'), /MY {5}CALL {2}Who\r\nSPINE {8}What/);
});

test('the options can leave labels and exports for a batch', t => {
	const {client, cs, status, printed, document} = startSession(t);
	client.profile.update(settings => Object.assign(settings, {marksExportForBatch: true, marksLabelsForBatch: true}));
	cs.Search('WC', '#2');
	t.deepEqual([cs.Export(), cs.StartLabelBatch(), cs.PrintLabel('', 1, 'v.', '7', '', ''), status('XPO'), status('LBL'), cs.ItemType()], [true, true, true, 'r', 'r', 17]);
	press(client, '%bp');
	t.deepEqual([status('XPO'), printed('labels').includes('v.7'), document('export.dat').includes('O pioneers!')], ['c', true, true]);
});

test('records, lists and macros print to text files', t => {
	const {cs, printed} = startSession(t, {macroFolders: [temporaryFolder(t, {'Mine/Hello.bas': 'Sub Main\nEnd Sub\n'})]});
	t.deepEqual([cs.Print(), cs.PrintList(), cs.PrintMacro('Mine!None'), cs.PrintMacro('Mine!Hello')], [false, false, false, true]);
	t.regex(printed('macros'), /^Mine!Hello\r\n\r\nSub Main/);
	cs.Search('BS', '');
	t.deepEqual([cs.PrintList(), cs.Print()], [true, true]);
	t.regex(printed('lists'), /Save # +Contributor\/Creator[^]*\n4 +Darwin/);
	t.regex(printed('records'), /Lang eng[^]*\n245 14 The song of the lark/);
});
