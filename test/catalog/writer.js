// A second copy of the program, for storage.test.js: it saves records and prints the number of each.
import fs from 'node:fs';
import process from 'node:process';
import {book, catalogIn} from './sample-catalog.js';

const [folder, code, count] = process.argv.slice(2);
const collection = catalogIn(folder).collection(code);
for (let index = 0; index < Number(count); index++) {
	fs.writeSync(1, `${collection.put({record: book(`245 00 $aSaved ${index}`)}, 0).number}\n`);
}
