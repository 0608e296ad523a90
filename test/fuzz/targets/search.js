import {Buffer} from 'node:buffer';
import {Collection} from '../../../source/catalog/collection.js';
import {seedOnline} from '../../../source/catalog/samples.js';
import {openStore} from '../../../source/catalog/schema.js';
import {Browser} from '../../../source/catalog/search/browse.js';
import {QueryError} from '../../../source/catalog/search/indexes.js';
import {search} from '../../../source/catalog/search/search.js';

const connection = openStore(':memory:', {journal: 'throwaway', seed: seedOnline});

const target = {
	seeds: [
		'gon,wi,th,w/bks/1983-2003',
		'(ti:pride w2 prejudice or au=austen, jane) not yr:1900- and mt:bks',
		'tiw="war and peace" or su:wom#n farm* cat?3g+ or #12',
		'pn:Du Bois, W. E. B. (William) \'and\' ti:吶喊 Толстой',
		'sf:1-3 and as:export ready and ws:in process and ro:title',
		'bn:978-0-00-000001-9 or ln:n 79-1234 or =geol,sur^,',
	].map(text => Buffer.from(text)),
	run(input) {
		const text = input.toString();
		for (const code of ['WC', 'AF', 'BS']) {
			const collection = new Collection(connection, code);
			const browser = new Browser(collection, text.slice(0, 3));
			browser.before(browser.read(text), 2);
			try {
				search(collection, text);
			} catch (error) {
				if (!(error instanceof QueryError)) {
					throw error;
				}
			}
		}
	},
};

export default target;
