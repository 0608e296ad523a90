import test from 'ava';
import {readWhole} from '../../source/platform/files/whole-file.js';
import {call, machine} from './machine.js';

test('text in a sheet is never saved as a formula, and a macro reads it back as it was', t => {
	const {host, files} = machine(t);
	const excel = host.createObject('Excel.Application');
	const values = ['=245  10', '+1', '-2+3', '@SUM(A1)', ' =1', '\'=1', '\'Tis', 'a;=1', -5];
	const book = call(call(excel, 'Workbooks'), 'Add');
	for (const [index, value] of values.entries()) {
		excel.assign('Cells', [1, index + 1], value);
	}

	call(book, 'SaveAs', 'S:list.csv');
	t.is(readWhole(files, 'S:list.csv'), '\'=245  10,\'+1,\'-2+3,\'@SUM(A1),\' =1,\'\'=1,\'Tis,"a;=1",-5\r\n');
	call(call(excel, 'Workbooks'), 'Open', 'S:list.csv');
	t.deepEqual(values.map((_, index) => call(call(excel, 'Cells', 1, index + 1), 'Value')), values);
});
