import {
	type DatabaseCode, databaseCodes, databases, holdsAuthorities,
} from '../../../catalog/databases.js';

/** The `ItemType` of a record's window, by where the record lives. A workform counts as a local save file record. */
export const recordTypes = {
	master: {bibliographic: 0, authority: 3},
	onlineSave: {bibliographic: 1, authority: 4},
	localSave: {bibliographic: 17, authority: 18},
	onlineConstantData: {bibliographic: 2, authority: 14},
	localConstantData: {bibliographic: 19, authority: 20},
} as const;

/** The `ItemType` of a list, by what it lists. */
export const listTypes = {
	brief: {bibliographic: 6, authority: 10},
	browse: {bibliographic: 9, authority: 11},
	onlineSave: {bibliographic: 7, authority: 13},
	localSave: {bibliographic: 21, authority: 22},
	onlineConstantData: {bibliographic: 8, authority: 15},
	localConstantData: {bibliographic: 23, authority: 24},
	expandedBrowse: {authority: 16},
} as const;

export const listsAuthorities = (itemType: number): boolean => Object.values(listTypes).some(({authority}) => authority === itemType);

export const noWindow = -1;

/** How each type's title starts. Macros cut titles at fixed places, so the lengths matter. */
export const titlePrefixes: ReadonlyMap<number, string> = new Map([
	[0, 'Online WorldCat:'],
	[1, 'Online Bibliographic Save File:'],
	[2, 'Online Bibliographic Constant Data:'],
	[3, 'Online LC Authority File:'],
	[4, 'Online Authority Save File:'],
	[14, 'Online Authority Constant Data:'],
	[17, 'Local Bibliographic Save File (DefaultBib.bib.db):'],
	[18, 'Local Authority Save File (DefaultAuth.auth.db):'],
	[19, 'Local Bibliographic Constant Data (DefaultBibCD.bibcd.db):'],
	[20, 'Local Authority Constant Data (DefaultAuthCD.authcd.db):'],
]);

export function isConstantData(itemType: number): boolean {
	return [recordTypes.onlineConstantData, recordTypes.localConstantData].some(types => itemType === types.bibliographic || itemType === types.authority);
}

/** The databases that OCLC retired had types of their own, which published macros reject. Their records take those of their like. */
export function recordTypeOf(code: DatabaseCode): number {
	const {role, isLocal} = databases[code];
	const {master, onlineSave, localSave, onlineConstantData, localConstantData} = recordTypes;
	const types = {
		master, institution: master, review: onlineSave, save: isLocal ? localSave : onlineSave, constant: isLocal ? localConstantData : onlineConstantData,
	};
	return types[role][holdsAuthorities(code) ? 'authority' : 'bibliographic'];
}

export const databaseOfType = (itemType: number): DatabaseCode => databaseCodes().find(code => recordTypeOf(code) === itemType) ?? 'WC';
