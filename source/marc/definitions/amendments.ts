// What WorldCat records hold beyond the generated tables: OCLC's own fields and codes, and the gaps of those tables.
import {anyValue, openField, type Amendment} from './field-entry.js';

const callNumber = {a: 'Classification number', b: 'Local Cutter number', e: 'Feature heading', f: 'Filing suffix'};
const localHeading = (name: string, like: string): Amendment => ({name: `Local ${name}`, like, second: anyValue, isOpen: true});

const common = (): Record<string, Amendment> => ({
	'019': {name: 'OCLC Control Number Cross-Reference', isUnique: true, subfields: {a: 'OCLC control number of merged and deleted record'}},
});

const gaps = (): Record<string, Amendment> => ({
	'046': {first: {name: 'Type of entity', codes: {' ': 'No information provided', 1: 'Work', 2: 'Expression', 3: 'Manifestation'}}},
	588: {first: {name: 'Display constant controller', codes: {' ': 'No information provided', 0: 'Source of description', 1: 'Latest issue consulted'}}},
});

/** MARC 21 lets a bibliographic record carry these fields of the holdings format. */
const holdings = (): Record<string, Amendment> => ({
	841: openField('Holdings Coded Data Values'),
	842: openField('Textual Physical Form Designator'),
	843: openField('Reproduction Note'),
	844: openField('Name of Unit'),
	845: openField('Terms Governing Use and Reproduction Note'),
	853: openField('Captions and Pattern-Basic Bibliographic Unit'),
	854: openField('Captions and Pattern-Supplementary Material'),
	855: openField('Captions and Pattern-Indexes'),
	863: openField('Enumeration and Chronology-Basic Bibliographic Unit'),
	864: openField('Enumeration and Chronology-Supplementary Material'),
	865: openField('Enumeration and Chronology-Indexes'),
	866: openField('Textual Holdings-Basic Bibliographic Unit'),
	867: openField('Textual Holdings-Supplementary Material'),
	868: openField('Textual Holdings-Indexes'),
	876: openField('Item Information-Basic Bibliographic Unit'),
	877: openField('Item Information-Supplementary Material'),
	878: openField('Item Information-Indexes'),
});

const oclcFields = (): Record<string, Amendment> => ({
	'012': openField('Terminal Display (CONSER)'),
	'029': {
		name: 'Other System Control Number',
		first: {name: 'Type of system control number', codes: {0: 'Primary control number', 1: 'Secondary control number'}},
		subfields: {
			a: 'OCLC library identifier', b: 'System control number', c: 'OAI set name', t: 'Content type identifier',
		},
		uniqueCodes: 'abct',
	},
	'049': {...openField('Local Holdings'), isUnique: true, subfields: {a: 'Holding library', c: 'Copy statement', l: 'Local processing data', n: 'Notes about holdings'}},
	'090': {...openField('Locally Assigned LC-type Call Number'), subfields: callNumber},
	'092': {...openField('Locally Assigned Dewey Call Number'), subfields: {...callNumber, 2: 'Edition number'}},
	'096': {...openField('Locally Assigned NLM-type Call Number'), subfields: callNumber},
	'098': {...openField('Other Classification Schemes'), subfields: callNumber},
	'099': {...openField('Local Free-Text Call Number'), subfields: {a: callNumber.a, e: callNumber.e, f: callNumber.f}},
	539: {
		name: 'Fixed-Length Data Elements of Reproduction Note',
		subfields: {
			a: 'Type of date/Publication status', b: 'Date 1', c: 'Date 2', d: 'Place of publication', e: 'Frequency', f: 'Regularity', g: 'Form of item',
		},
		uniqueCodes: 'abcdefg',
	},
	590: {...openField('Local Note'), subfields: {a: 'Local note'}},
	599: {...openField('Differentiable Local Note'), subfields: {a: 'Differentiable local note'}},
	690: {...localHeading('Subject Added Entry-Topical Term', '650'), first: anyValue},
	691: localHeading('Subject Added Entry-Geographic Name', '651'),
	695: openField('Added Class Number'),
	696: localHeading('Subject Added Entry-Personal Name', '600'),
	697: localHeading('Subject Added Entry-Corporate Name', '610'),
	698: localHeading('Subject Added Entry-Meeting Name', '611'),
	699: localHeading('Subject Added Entry-Uniform Title', '630'),
	790: localHeading('Added Entry-Personal Name', '700'),
	791: localHeading('Added Entry-Corporate Name', '710'),
	792: localHeading('Added Entry-Meeting Name', '711'),
	793: localHeading('Added Entry-Uniform Title', '730'),
	796: localHeading('Added Entry-Personal Name', '700'),
	797: localHeading('Added Entry-Corporate Name', '710'),
	798: localHeading('Added Entry-Meeting Name', '711'),
	799: localHeading('Added Entry-Uniform Title', '730'),
	891: openField('Publication Pattern Data'),
	896: localHeading('Series Added Entry-Personal Name', '800'),
	897: localHeading('Series Added Entry-Corporate Name', '810'),
	898: localHeading('Series Added Entry-Meeting Name', '811'),
	899: localHeading('Series Added Entry-Uniform Title', '830'),
	936: openField('CONSER/OCLC Miscellaneous Data'),
	938: {
		...openField('Vendor-Specific Ordering Data'),
		subfields: {
			a: 'Full name of vendor', b: 'OCLC-defined symbol for vendor', c: 'Terms of availability', d: 'Vendor net price', i: 'Vendor inventory number', n: 'Vendor control number', s: 'Vendor status', z: 'Note',
		},
	},
	956: {name: 'Local Electronic Location and Access', like: '856', first: anyValue, second: anyValue, isOpen: true},
	987: openField('Local Romanization/Conversion History'),
	994: {...openField('OCLC-MARC Transaction Code'), subfields: {a: 'Transaction code', b: 'Institution symbol'}},
});

export const bibliographicAmendments = (): Record<string, Amendment> => ({
	...common(), ...gaps(), ...holdings(), ...oclcFields(),
});

export const authorityAmendments = (): Record<string, Amendment> => common();
