// What WorldCat records hold beyond the generated tables: OCLC's own fields, and older practice.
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

const noInformation: Amendment = {second: {codes: {' ': 'No information provided'}}};

/** These have moved to field 023. */
const linkingIssn: Amendment = {subfields: {l: 'ISSN-L', m: 'Canceled ISSN-L'}};

/** Older or local practice that sound records still follow. */
const tolerated = (): Record<string, Amendment> => ({
	'022': linkingIssn,
	'035': {first: {codes: {' ': 'Undefined', 9: 'Local use'}}},
	'050': noInformation,
	'060': noInformation,
	'082': {first: {codes: {' ': 'No edition information recorded'}}},
	260: {subfields: {d: 'Plate or publisher\'s number for music (pre-AACR 2)'}},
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

export const bibliographicAmendments = (): Record<string, Amendment> => ({...common(), ...tolerated(), ...oclcFields()});

export const authorityAmendments = (): Record<string, Amendment> => ({
	...common(), '022': linkingIssn, '050': noInformation, '053': noInformation, '060': noInformation,
});
