// What WorldCat records hold beyond the generated tables: OCLC's own fields and codes, and the gaps of those tables.
import {anyValue, openField, type Amendment} from './field-entry.js';

const callNumber = {
	a: 'Classification number', b: 'Local Cutter number', e: 'Feature heading', f: 'Filing suffix',
};
const localField = (name: string, like: string): Amendment => ({
	name: `Local ${name}`, like, first: anyValue, second: anyValue, isOpen: true,
});

const common = (): Record<string, Amendment> => ({
	'019': {name: 'OCLC Control Number Cross-Reference', isUnique: true, subfields: {a: 'OCLC control number of merged and deleted record'}},
});

const identifiers = {0: 'Authority record control number or standard number', 1: 'Real World Object URI'};
const noInformation: Amendment = {second: {codes: {' ': 'No information provided'}}};
const fieldLink = {8: 'Field link and sequence number'};
const relationship = {e: 'Relator term', 4: 'Relationship'};

/** What MARC 21 defines and the generated table lacks. */
const gaps = (): Record<string, Amendment> => ({
	'017': {subfields: {i: 'Display text'}},
	'028': {first: {codes: {6: 'Distributor number'}}},
	'046': {
		first: {
			codes: {
				' ': 'No information provided', 1: 'Work', 2: 'Expression', 3: 'Manifestation',
			},
		},
	},
	'083': {subfields: identifiers},
	222: {subfields: {b: 'Qualifying information', ...fieldLink}},
	242: {subfields: {n: 'Number of part/section of a work'}},
	245: {subfields: {z: 'Title statement context note'}},
	542: {subfields: {k: 'Publisher', ...fieldLink}},
	588: {first: {codes: {' ': 'No information provided', 0: 'Source of description', 1: 'Latest issue consulted'}}},
	647: {subfields: relationship},
	648: {subfields: relationship},
});

/** Older or local practice that sound records still follow. */
const tolerated = (): Record<string, Amendment> => ({
	'022': {subfields: {l: 'ISSN-L', m: 'Canceled ISSN-L'}},
	'035': {first: {codes: {' ': 'Undefined', 9: 'Local use'}}},
	'050': noInformation,
	'060': noInformation,
	'082': {first: {codes: {' ': 'No edition information recorded'}}, subfields: identifiers},
	260: {subfields: {d: 'Plate or publisher\'s number for music (pre-AACR 2)'}},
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
	'049': {
		...openField('Local Holdings'), isUnique: true, subfields: {
			a: 'Holding library', c: 'Copy statement', l: 'Local processing data', n: 'Notes about holdings',
		},
	},
	'079': {name: 'OCLC Control Number of the Master Record', subfields: {a: 'OCLC control number', z: 'Control number of a merged record'}},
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
	690: localField('Subject Added Entry-Topical Term', '650'),
	691: localField('Subject Added Entry-Geographic Name', '651'),
	695: openField('Added Class Number'),
	696: localField('Subject Added Entry-Personal Name', '600'),
	697: localField('Subject Added Entry-Corporate Name', '610'),
	698: localField('Subject Added Entry-Meeting Name', '611'),
	699: localField('Subject Added Entry-Uniform Title', '630'),
	790: localField('Added Entry-Personal Name', '700'),
	791: localField('Added Entry-Corporate Name', '710'),
	792: localField('Added Entry-Meeting Name', '711'),
	793: localField('Added Entry-Uniform Title', '730'),
	796: localField('Added Entry-Personal Name', '700'),
	797: localField('Added Entry-Corporate Name', '710'),
	798: localField('Added Entry-Meeting Name', '711'),
	799: localField('Added Entry-Uniform Title', '730'),
	891: openField('Publication Pattern Data'),
	896: localField('Series Added Entry-Personal Name', '800'),
	897: localField('Series Added Entry-Corporate Name', '810'),
	898: localField('Series Added Entry-Meeting Name', '811'),
	899: localField('Series Added Entry-Uniform Title', '830'),
	936: openField('CONSER/OCLC Miscellaneous Data'),
	938: {
		...openField('Vendor-Specific Ordering Data'),
		subfields: {
			a: 'Full name of vendor', b: 'OCLC-defined symbol for vendor', c: 'Terms of availability', d: 'Vendor net price',
			i: 'Vendor inventory number', n: 'Vendor control number', s: 'Vendor status', z: 'Note',
		},
	},
	956: localField('Electronic Location and Access', '856'),
	987: openField('Local Romanization/Conversion History'),
	994: {...openField('OCLC-MARC Transaction Code'), subfields: {a: 'Transaction code', b: 'Institution symbol'}},
});

export const bibliographicAmendments = (): Record<string, Amendment> => ({
	...common(), ...gaps(), ...tolerated(), ...holdings(), ...oclcFields(),
});

export const authorityAmendments = (): Record<string, Amendment> => ({
	...common(), '050': noInformation, '053': noInformation, '060': noInformation,
});
