import {createHash} from 'node:crypto';

/** For each database, how many entries it has, and a digest of their numbers, fields and statuses. */
export function databaseDigests(catalog, codes) {
	return Object.fromEntries(codes.map(code => {
		const collection = catalog.collection(code);
		const entries = collection.ids().map(id => collection.get(id));
		const content = entries.map(({number, status, record}) => [number, status, record.leader, record.fields.map(({tag, content}) => tag + content)]);
		return [code, `${entries.length} ${createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 16)}`];
	}));
}
