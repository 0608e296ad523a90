import test from 'ava';
import {openMenus} from '../../../../source/client/actions/keys/menus.js';
import {openClient, press} from '../../../helpers/client.js';
import {testTable} from '../../../helpers/tables.js';

function highlighted(keys, t) {
	const client = openClient(t);
	press(client, keys);
	return client.menuPath.map((index, depth) => openMenus(client.menuPath)[depth][index].label).join(' > ') || 'closed';
}

testTable(test, 'the keys of the menus', highlighted, `
	%w → Window > Next
	%w{DOWN} → Window > Previous
	%w{UP} → Window > Close All
	%w{END}{DOWN} → Window > Next
	%w{END}{HOME}{RIGHT} → Help > Keys and Commands
	%w{LEFT} → Tools > Macros
	%t{RIGHT} → Tools > Macros > Run…
	%t~{LEFT} → Tools > Macros
	%tm{ESC} → Tools > Macros
	%tm{ESC}{ESC} → closed
	%w%h → Help > Keys and Commands
	%w^c → closed
	%w{F6} → closed
`);
