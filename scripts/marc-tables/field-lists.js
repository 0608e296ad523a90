// Reads the Library of Congress's field lists, which are plain text: a field, then its indicators and subfields, a line each.
import fs from 'node:fs';
import path from 'node:path';

/** One obsolete code has only an empty pair of brackets. */
const isRetired = line => /\[(?:OBSOLETE|LOCAL| *])/.test(line);
const withoutRemarks = text => text.replaceAll(/\(N?R\)|\[[A-Z][^\]]*]/g, '').replaceAll(/\s+/g, ' ').trim();
const blankFor = code => code.replaceAll('#', ' ');

/** Cuts lines into blocks, each of which starts at a line that fits the pattern. */
function blocksOf(lines, start) {
	const blocks = [];
	for (const line of lines) {
		if (start.test(line)) {
			blocks.push({head: line.trim(), lines: []});
		} else {
			blocks.at(-1)?.lines.push(line);
		}
	}

	return blocks;
}

function indicatorCodes(lines) {
	if (lines.some(line => /^\s*[01]-9\b/.test(line) && !isRetired(line))) {
		return Object.fromEntries([...'0123456789'].map(digit => [digit, `${digit} nonfiling character${digit === '1' ? '' : 's'}`]));
	}

	const matches = lines.filter(line => !isRetired(line)).map(line => /^\s*([#\d]) -(.*)/.exec(line)).filter(Boolean);
	// A code that was redefined is listed twice, with its present meaning first.
	return Object.fromEntries(matches.toReversed().map(([, code, meaning]) => [blankFor(code), withoutRemarks(meaning)]));
}

/** An indicator that is undefined is left out. */
function indicatorOf(lines, ordinal) {
	const blocks = blocksOf(lines, /^\s*(?:First|Second|Subfield Code)/);
	const block = blocks.find(({head}) => head.startsWith(ordinal) && !isRetired(head));
	const name = withoutRemarks(block?.head.replace(/^\w+ - /, '') ?? 'Undefined');
	return name === 'Undefined' ? undefined : {name, codes: indicatorCodes(block.lines)};
}

function subfieldsOf(lines) {
	const matches = lines.filter(line => !isRetired(line) && !line.includes('[REDEFINED')).map(line => /^\s*\$(.) - (.*)/.exec(line)).filter(Boolean);
	return matches.map(([line, code, name]) => ({code, name: withoutRemarks(name), isUnique: line.includes('(NR)')}));
}

function fieldOf({head, lines}) {
	return {
		tag: head.slice(0, 3),
		name: withoutRemarks(head.slice(6)),
		isUnique: head.includes('(NR)'),
		isObsolete: head.includes('[OBSOLETE'),
		first: indicatorOf(lines, 'First'),
		second: indicatorOf(lines, 'Second'),
		subfields: subfieldsOf(lines),
		hasAnySubfield: lines.some(line => line.includes('$a-z')),
	};
}

/** The codes of each position, by where it starts. A range of numbers is not a code. */
function positionsOf(lines) {
	const blocks = blocksOf(lines, /^ {1,7}\d\d(?:-\d\d)? - /).filter(({head}) => !isRetired(head));
	return Object.fromEntries(blocks.map(({head, lines: codeLines}) => {
		const matches = codeLines.filter(line => !isRetired(line)).map(line => /^\s*([#|a-z\d]{1,3}|-{3}) - (.*)/.exec(line)).filter(Boolean);
		return [Number(head.slice(0, 2)), Object.fromEntries(matches.map(([, code, meaning]) => [blankFor(code), withoutRemarks(meaning)]))];
	}));
}

/** `layouts` are under the list's own headings, such as `LEADER` and `008--BOOKS`. */
export function readFieldList(folder, kind) {
	const lines = fs.readFileSync(path.join(folder, `${kind}.html`), 'utf8').split(/\r?\n/);
	const blocks = blocksOf(lines, /^ {0,2}\d{3} - |^\s*(?:00[678]--|LEADER|DIRECTORY)/);
	return {
		fields: blocks.filter(({head}) => /^\d{3} - /.test(head)).map(block => fieldOf(block)),
		layouts: Object.fromEntries(blocks.filter(({head}) => /^(?:00[78]|LEADER)/.test(head)).map(({head, lines: own}) => [head.split(' - ')[0], positionsOf(own)])),
	};
}
