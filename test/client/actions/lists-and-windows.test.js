import test from 'ava';
import {openClient, press, runStatements} from '../../helpers/client.js';
import {recordOf} from '../../helpers/records.js';
import {clientWithList, listPicture} from '../../helpers/screen-model.js';
import {testTable} from '../../helpers/tables.js';

function listAfter(keys, t) {
	const client = clientWithList(t, ['Pears', 'apples', 'Figs', 'Dates', 'Grapes']);
	press(client, keys.replaceAll('_', ' '));
	return [listPicture(client), ...client.recordWindow ? [client.recordWindow.heading] : [], ...client.notice ? [client.notice.text] : []];
}

testTable(test, 'the keys of a list, where _ is Space', listAfter, `
	{UP} → >P a F D G
	{DOWN}{DOWN}{UP} → P >a F D G
	{PGDN} → P a F >D G
	{END}{PGUP} → P >a F D G
	{END}{DOWN} → P a F D >G
	{END}{HOME} → >P a F D G
	__ → P* a* >F D G
	_{UP}_ → P >a F D G
	{DOWN}^_ → P >a* F D G
	{DOWN}+{DOWN} → P a* >F* D G
	{PGDN}+{HOME} → >P* a* F* D* G
	{DOWN}%l → P* >a* F* D* G*
	%l{ESC} → >P a F D G
	_%s~ → >a D F G P*
	%s%d~ → >P G F D a
	^fES~ → P >a* F D* G* | Marked 3 entries.
	^fFigs%w~ → P a >F* D G | Marked 1 entry.
	{DOWN}~ → P >a F D G | apples
	~{F9}{F9}+{F9} → P >a F D G | apples
	~+{F9} → >P a F D G | Pears | This is the first entry of the list.
	{END}~{F9} → P a F D >G | Grapes | This is the last entry of the list.
	_{DOWN}_{HOME}~{F9} → P* a >F* D G | Figs
`);

function windowsAfter(keys, t) {
	const client = openClient(t, {records: ['A', 'B', 'C'].map(title => recordOf([`245 00$a${title}`]))});
	press(client, keys);
	const windows = client.windows.all.map(window => `${window === client.windows.top ? '>' : ''}${window.heading[0]}${window.isEdited ? '*' : ''}`);
	return [windows.join(' '), ...client.effects.map(({kind}) => kind)];
}

testTable(test, 'switching and closing windows', windowsAfter, `
	%n → >A B C
	%p → A >B C
	%p%p%p → A B >C
	%n^w → B >C
	^{END}x^w{ESC} → A B >C*
	^{END}x^wn → A >B
	^{END}x^wy → A >B | saved
	%wa →
	%p^{END}x%n%wa{ESC} → A >B*
`);

test('the View menu moves the fixed field, and the profile remembers', t => {
	const client = openClient(t);
	const positions = ['%vfb', '%vfv', '%vft'].map(keys => {
		press(client, keys);
		return [...runStatements(client, 'MsgBox CS.FixedFieldPosition'), client.profile.settings.fixedFieldPosition, client.editor.rows.length].join(' ');
	});
	t.deepEqual(positions, ['2 2 6', '0 0 10', '1 1 6']);
});

test('--bind wins over the profile, and the profile over the default key', t => {
	const client = openClient(t, {bindings: new Map([['F5', {kind: 'text', value: '1'}]])});
	client.profile.update(settings => {
		settings.keys = {F5: {kind: 'text', value: '2'}, F8: {kind: 'text', value: '3'}, 'Alt+Delete': {kind: 'action', value: ''}};
	});
	press(client, '^{END}{F5}{F8}%{DEL}');
	t.is(client.editor.rows.at(-1).text, '650 0Farm life ǂv Fiction.13');
});
