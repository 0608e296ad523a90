// As much of Excel as it takes to keep a list: workbooks of one sheet, stored as CSV text whatever their extension.
import {ansiToUnicode} from '../../oml/ansi.js';
import {OmlError} from '../../oml/errors.js';
import type {ComObject, HostValue} from '../../oml/host.js';
import {readWhole, writeWhole} from '../files/whole-file.js';
import {splitLast} from '../files/windows-path.js';
import type {Machine} from '../machine.js';
import {
	collection, comObject, indexed, stored, textOf, truthOf,
} from './com-object.js';
import {sheetObject, Worksheet} from './worksheet.js';

type Workbook = {path: string; readonly sheet: ComObject; readonly sheets: ComObject; readonly object: ComObject};

const nameOf = (book: Workbook | undefined) => splitLast(book?.path ?? '')[1];

/** A real workbook is refused, both to read and to overwrite. */
function readCsv({files}: Machine, path: string): string {
	const text = readWhole(files, path);
	if (text.includes('\0')) {
		throw new OmlError(440, `Excel is simulated only for CSV text, which ${ansiToUnicode(path)} is not`);
	}

	return text;
}

function workbook(machine: Machine, path: string, csv: string, close: () => void): Workbook {
	const cells = new Worksheet(machine.memory);
	cells.load(csv);
	const sheetName = stored('Sheet1');
	const sheet = sheetObject(cells, sheetName);
	const sheets = collection('Excel.Sheets', [sheet], {first: 1, nameOf: () => textOf(sheetName.get())});

	function save(name: HostValue): void {
		const target = machine.files.fullPath(textOf(name) || book.path);
		if (machine.files.info(target)) {
			readCsv(machine, target);
		}

		writeWhole(machine.files, target, cells.toCsv());
		book.path = target;
	}

	const object = comObject('Excel.Workbook', {
		ActiveSheet: () => sheet,
		Close(shouldSave, name) {
			if (truthOf(shouldSave)) {
				save(name);
			}

			close();
		},
		FullName: () => book.path,
		Name: () => nameOf(book),
		Save: save,
		SaveAs: save,
		Sheets: indexed(() => sheets),
		Worksheets: indexed(() => sheets),
	});
	const book: Workbook = {
		path, sheet, sheets, object,
	};
	return book;
}

export function excel(machine: Machine): ComObject {
	let books: Workbook[] = [];

	function add(path: string, csv: string): ComObject {
		machine.memory.spend(4096);
		const book = workbook(machine, path, csv, () => {
			books = books.filter(other => other !== book);
		});
		books.push(book);
		return book.object;
	}

	function active(): Workbook {
		const book = books.at(-1);
		if (!book) {
			throw new OmlError(440, 'Excel has no open workbook');
		}

		return book;
	}

	function closeAll(): void {
		books = [];
	}

	const ofActiveSheet = (member: string) => ({
		get: (...values: HostValue[]) => active().sheet.invoke(member, values),
		set(value: HostValue, ...values: HostValue[]) {
			active().sheet.assign(member, values, value);
		},
	});

	return comObject('Excel.Application', {
		ActiveSheet: () => active().sheet,
		ActiveWorkbook: () => active().object,
		Cells: ofActiveSheet('Cells'),
		DisplayAlerts: stored(true),
		Quit: closeAll,
		Range: ofActiveSheet('Range'),
		ScreenUpdating: stored(true),
		Sheets: indexed(() => active().sheets),
		Visible: stored(false),
		Workbooks: indexed(() => collection('Excel.Workbooks', books.map(book => book.object), {
			first: 1,
			nameOf: index => nameOf(books[index]),
			members: {
				Add: () => add(`Book${books.length + 1}.csv`, ''),
				Close: closeAll,
				Open: path => add(machine.files.fullPath(textOf(path)), readCsv(machine, textOf(path))),
			},
		})),
		Worksheets: indexed(() => active().sheets),
	});
}
