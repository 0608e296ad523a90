// The leader and 008 of the MARC 21 Format for Holdings Data.

type Position = {start: number; width: number; name: string; codes: Record<string, string>; pattern?: RegExp};

const position = (start: number, name: string, codes: Position['codes']): Position => ({
	start, width: 1, name, codes,
});

const coded = (start: number, name: string, codes: Position['codes']) => position(start, name, {...codes, '|': 'No attempt to code'});

const patterned = (start: number, width: number, name: string, pattern: RegExp): Position => ({
	start, width, name, codes: {}, pattern,
});

export const holdingsLeader = (): Position[] => [
	position(5, 'Record status', {c: 'Corrected or revised', d: 'Deleted', n: 'New'}),
	position(6, 'Type of record', {
		u: 'Unknown', v: 'Multipart item holdings', x: 'Single-part item holdings', y: 'Serial item holdings',
	}),
	position(17, 'Encoding level', {
		1: 'Holdings level 1', 2: 'Holdings level 2', 3: 'Holdings level 3', 4: 'Holdings level 4', 5: 'Holdings level 4 with piece designation', m: 'Mixed level', u: 'Unknown', z: 'Other level',
	}),
	position(18, 'Item information in record', {i: 'Item information', n: 'No item information'}),
];

export const holdingsFixed = (): Position[] => [
	coded(6, 'Receipt or acquisition status', {
		0: 'Unknown', 1: 'Other status', 2: 'Received and complete or ceased', 3: 'On order', 4: 'Currently received', 5: 'Not currently received', 6: 'External access',
	}),
	coded(7, 'Method of acquisition', {
		c: 'Cooperative or consortial purchase',
		d: 'Deposit',
		e: 'Exchange',
		f: 'Free',
		g: 'Gift',
		l: 'Legal deposit',
		m: 'Membership',
		n: 'Non-library purchase',
		p: 'Purchase',
		q: 'Lease',
		u: 'Unknown',
		z: 'Other method',
	}),
	patterned(8, 4, 'Expected acquisition end date', /^(?:\d{4}|u{4}| {4}|\|{4})$/),
	coded(12, 'General retention policy', {
		0: 'Unknown',
		1: 'Other policy',
		2: 'Retained except as replaced by updates',
		3: 'Sample issue retained',
		4: 'Retained until replaced by microform',
		5: 'Retained until replaced by cumulation, replacement volume or revision',
		6: 'Retained for a limited period',
		7: 'Not retained',
		8: 'Permanently retained',
	}),
	patterned(13, 3, 'Specific retention policy', /^(?:[lp][1-9][mwyeis]| {3}|\|{3})$/),
	coded(16, 'Completeness', {
		0: 'Other', 1: 'Complete', 2: 'Incomplete', 3: 'Scattered', 4: 'Not applicable',
	}),
	patterned(17, 3, 'Number of copies reported', /^(?:\d{3}|\|{3})$/),
	coded(20, 'Lending policy', {
		a: 'Will lend', b: 'Will not lend', c: 'Will lend hard copy only', l: 'Limited lending policy', u: 'Unknown',
	}),
	coded(21, 'Reproduction policy', {a: 'Will reproduce', b: 'Will not reproduce', u: 'Unknown'}),
	{
		start: 22, width: 3, name: 'Language of coded data', codes: {},
	},
	coded(25, 'Separate or composite copy report', {0: 'Separate copy report', 1: 'Composite copy report'}),
	patterned(26, 6, 'Date of report', /^(?:\d{6}|\|{6})$/),
];
