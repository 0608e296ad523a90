import test from 'ava';
import {csvCell, csvLine} from '../../source/system/csv.js';

test('text that a spreadsheet would take for a formula gets an apostrophe', t => {
	t.deepEqual(['=1+1', '+1', '-1', '@SUM(A1)', '＝1', ' =1', '\tx', 'a=1'].map(text => csvCell(text)), ['\'=1+1', '\'+1', '\'-1', '\'@SUM(A1)', '\'＝1', '\' =1', '"\'\tx"', 'a=1']);
});

test('quotes, separators, line ends and outer blanks are quoted', t => {
	t.is(csvLine(['a "b"', 'c,d', 'e;=f', 'g\nh', ' i', 'é', '']), '"a ""b""","c,d","e;=f","g\nh"," i",é,\r\n');
});
