import test from 'ava';
import {press} from '../../helpers/client.js';
import {book} from '../../helpers/records.js';
import {startSession} from './session.js';

function fixedRows({cs, rows}, workform) {
	cs.OpenWorkform(workform);
	cs.FixedFieldPosition(0);
	const [leader, number, , fixed] = rows();
	cs.FixedFieldPosition(1);
	return [leader, number, fixed.slice(11)];
}

const starts = {
	bks: ['am', '∎∎∎∎∎    ∎∎∎           000 0 ∎∎∎ d'],
	cnr: ['as', 'c∎∎∎∎9999∎∎∎∎∎         ∎    0∎∎∎ d'],
	com: ['mm', '∎∎∎∎∎    ∎∎∎        u        ∎∎∎ d'],
	map: ['em', '∎∎∎∎∎    ∎∎∎       a     0   ∎∎∎ d'],
	mix: ['pc', '∎∎∎∎∎    ∎∎∎                 ∎∎∎ d'],
	sco: ['cm', '∎∎∎∎∎    ∎∎∎uuu         n    ∎∎∎ d'],
	rec: ['jm', '∎∎∎∎∎    ∎∎∎uunn           n ∎∎∎ d'],
	vis: ['gm', '∎∎∎∎∎    ∎∎∎∎∎∎            ∎n∎∎∎ d'],
};

test('each format\'s workform has its starting values, and Reformat leaves only what has text', t => {
	const session = startSession(t);
	for (const [format, [types, elements]] of Object.entries(starts)) {
		t.deepEqual(fixedRows(session, format), [`LDR  n${types} ∎∎`, '001  NEW', elements]);
		t.deepEqual(session.rows('245'), ['245∎∎ ǂb  ǂc ']);
		session.cs.Reformat();
		t.deepEqual(session.rows(), ['040  ZZZ ǂb eng ǂc ZZZ', ...format === 'map' ? ['034∎ a'] : [], '049  ZZZA']);
	}
});

test('RDA workforms are chosen in the options, for each kind of record', t => {
	const session = startSession(t, {records: [book()]});
	const {client, cs, rows, read} = session;
	function opened() {
		cs.OpenWorkform('bks');
		const bibliographic = [...rows('040'), read('GetFixedField', 'Desc'), ...rows('26').map(row => row.slice(0, 5))];
		cs.OpenWorkform('apn');
		return [...bibliographic, ...rows('040'), read('GetFixedField', 'Rules')];
	}

	const [plain, rda] = ['040  ZZZ ǂb eng ǂc ZZZ', '040  ZZZ ǂb eng ǂe rda ǂc ZZZ'];
	t.deepEqual(opened(), [plain, '\u00FC', '260  ', plain, 'c']);
	press(client, '%to%r{ENTER}');
	t.deepEqual(opened(), [rda, 'i', '264 1', plain, 'c']);
	press(client, '%to%a{ENTER}');
	t.deepEqual(opened(), [rda, 'i', '264 1', rda, 'z']);
	cs.SetTopWindow(0);
	cs.DeriveNewRecord(-1);
	t.deepEqual(rows('040'), [rda]);
});

test('the blank authority workform lacks just four elements and its fields', t => {
	const session = startSession(t);
	const {cs, read} = session;
	t.deepEqual(fixedRows(session, 'abl'), ['LDR  nzn', '001  NEW', 'n∎ a annaabn          ∎  a       c']);
	cs.AddField(1, '1001 Quill, Nora');
	cs.AddField(1, '670  Salt roads, 2021.');
	t.is(cs.Validate(''), 4);
	for (const [label, value] of [['Rules', 'z'], ['Ref status', 'n'], ['Auth status', 'a'], ['Name', 'a']]) {
		cs.SetFixedField(label, value);
	}

	t.is(read('Validate'), '');
});

test('Reformat gives a workform its 049 back, but adds none to another record', t => {
	const {cs, rows, read} = startSession(t, {records: [book()]});
	cs.Reformat();
	t.deepEqual(rows('049'), []);
	cs.OpenWorkform('bks');
	cs.Reformat();
	cs.SetFieldLine(2, '24500Tides.');
	cs.AddField(1, '260  Boston, \u00DFc 1913.');
	cs.Reformat();
	t.deepEqual(rows().slice(1), ['049  ZZZA', '24500Tides.', '260  Boston, ǂc 1913.']);
	t.is(read('GetFixedField', 'Dates'), '1913');
});
