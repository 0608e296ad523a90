/** A master database is numbered by OCLC number or ARN; the others number their own entries from 1. */
export type Role = 'master' | 'save' | 'constant' | 'review' | 'institution';

/** Records of one family move between that family's databases. */
type Family = 'bibliographic' | 'authority' | 'heritage' | 'chinese';

export type Database = {
	readonly name: string;
	readonly family: Family;
	readonly role: Role;
	/** Can be used without logging on. */
	readonly isLocal?: boolean;
};

const table = {
	WC: {name: 'WorldCat', family: 'bibliographic', role: 'master'},
	BS: {name: 'Online Bibliographic Save File', family: 'bibliographic', role: 'save'},
	BD: {name: 'Online Bibliographic Constant Data', family: 'bibliographic', role: 'constant'},
	BL: {
		name: 'Local Bibliographic Save File', family: 'bibliographic', role: 'save', isLocal: true,
	},
	BC: {
		name: 'Local Bibliographic Constant Data', family: 'bibliographic', role: 'constant', isLocal: true,
	},
	BR: {name: 'Online Bibliographic Review File', family: 'bibliographic', role: 'review'},
	IR: {name: 'Online Institution Records', family: 'bibliographic', role: 'institution'},
	AF: {name: 'LC Authority File', family: 'authority', role: 'master'},
	AS: {name: 'Online Authority Save File', family: 'authority', role: 'save'},
	AD: {name: 'Online Authority Constant Data', family: 'authority', role: 'constant'},
	AL: {
		name: 'Local Authority Save File', family: 'authority', role: 'save', isLocal: true,
	},
	AC: {
		name: 'Local Authority Constant Data', family: 'authority', role: 'constant', isLocal: true,
	},
	AR: {name: 'Online Authority Review File', family: 'authority', role: 'review'},
	CN: {name: 'Chinese Name Authority File', family: 'chinese', role: 'master'},
	HP: {name: 'Heritage Printed Book Database', family: 'heritage', role: 'master'},
	HO: {name: 'Online Heritage Printed Book Save File', family: 'heritage', role: 'save'},
	HL: {
		name: 'Local Heritage Printed Book Save File', family: 'heritage', role: 'save', isLocal: true,
	},
} as const satisfies Record<string, Database>;

export type DatabaseCode = keyof typeof table;

export const databases: Record<DatabaseCode, Database> = table;

const isDatabaseCode = (text: string): text is DatabaseCode => Object.hasOwn(table, text);

export const databaseCodes = (): DatabaseCode[] => Object.keys(table).filter(code => isDatabaseCode(code));

export function parseDatabaseCode(text: string): DatabaseCode | undefined {
	const code = text.trim().toUpperCase();
	return isDatabaseCode(code) ? code : undefined;
}

export function findDatabase(family: Family, role: Role, isLocal = false): DatabaseCode | undefined {
	return databaseCodes().find(code => {
		const database = databases[code];
		return database.family === family && database.role === role && (database.isLocal ?? false) === isLocal;
	});
}

export const holdsAuthorities = (code: DatabaseCode): boolean => ['authority', 'chinese'].includes(databases[code].family);

export const localFileCodes = ['BL', 'AL', 'BC', 'AC'] as const;

export type LocalFileCode = typeof localFileCodes[number];

export const localFileEndings: Record<LocalFileCode, string> = {
	BL: '.bib.db', AL: '.auth.db', BC: '.bibcd.db', AC: '.authcd.db',
};

export const isLocalFileCode = (code: DatabaseCode): code is LocalFileCode => Object.hasOwn(localFileEndings, code);

/** The kind of local file that a path's ending names. */
export function localFileCodeOf(file: string): LocalFileCode | undefined {
	return localFileCodes.find(code => file.toLowerCase().endsWith(localFileEndings[code]));
}
