import {type Builtin, builtinName} from './builtin.js';
import {dateBuiltins} from './dates.js';
import {dialogBuiltins} from './dialogs.js';
import {financeBuiltins} from './finance.js';
import {folderBuiltins} from './folders.js';
import {laterBuiltins} from './later-basics.js';
import {numberBuiltins} from './numbers.js';
import {openFileBuiltins} from './open-files.js';
import {stringBuiltins} from './strings.js';
import {systemBuiltins} from './system.js';
import {textFileBuiltins} from './text-files.js';
import {variantBuiltins} from './variants.js';

const groups = [
	stringBuiltins, numberBuiltins, variantBuiltins, dateBuiltins, dialogBuiltins, systemBuiltins, openFileBuiltins, textFileBuiltins, folderBuiltins, financeBuiltins, laterBuiltins,
];

let table: Map<string, Builtin[]> | undefined;

/** The forms of each built-in, by lower-case name. */
export function builtins(): ReadonlyMap<string, readonly Builtin[]> {
	if (!table) {
		table = new Map();
		for (const builtin of groups.flatMap(group => group())) {
			const id = builtinName(builtin).toLowerCase();
			table.set(id, [...table.get(id) ?? [], builtin]);
		}
	}

	return table;
}

export function * builtinNames(): Generator<string> {
	for (const [first] of builtins().values()) {
		yield builtinName(first!);
	}
}
