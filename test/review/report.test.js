import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import {Report} from '../../source/review/report/report.js';
import {temporaryFolder} from '../helpers/command-line.js';

function written(t, name, results, subject = {}) {
	const file = path.join(temporaryFolder(t), name);
	const report = new Report(file, {
		job: 'run', title: 'Fix on vendor.mrc', time: new Date(2026, 2, 4), ...subject,
	});
	for (const [index, result] of results.entries()) {
		report.add({
			number: index + 1, id: '', title: 'Tides', outcome: 'changed', changes: [], notes: [], ...result,
		});
	}

	t.false(fs.existsSync(file));
	report.commit();
	return fs.readFileSync(file, 'utf8');
}

const added = tag => ({changes: [{field: tag, kinds: [`${tag} added`], after: `${tag}    text`}]});
const edit = {
	field: '300', kinds: ['300 ǂa changed'], before: '300    9 p', after: '300    9 pages',
};

test('the page has the counts, the groups, and a diff down to the word', t => {
	const page = written(t, 'r.html', [{changes: [edit]}, {changes: [edit], isRejected: true}, {outcome: 'unchanged'}]);
	t.deepEqual([...page.matchAll(/<li>(.*?)<\/li>/g)].map(([, item]) => item.replaceAll(/<.*?>/g, '')), ['3 records', '2 changed', '1 unchanged', '0 failed', '1 rejected in review']);
	t.deepEqual([...page.matchAll(/<summary>(.*?)<\/summary>/g)].map(([, item]) => item), ['<b>2 records:</b> 300 ǂa changed', '<b>1 record:</b> unchanged']);
	t.regex(page, /<article id="record-2">.*>rejected<.*<del class="field">300 {4}9 <mark>p<\/mark><\/del><ins class="field">300 {4}9 <mark>pages<\/mark><\/ins>/);
	t.true(page.includes('<a href="#record-2">2</a>'));
});

test('no text becomes markup, and the page loads nothing', t => {
	const text = '<xmp a="b">&amp;';
	const page = written(t, 'r.html', [{
		id: text,
		title: text,
		source: {file: text, number: 1},
		changes: [{kinds: [text], before: text, after: `x${text}`}, {kinds: [text], after: text}, {kinds: [text], before: text, after: text}],
		notes: ['failure', 'message', 'new'].map(type => ({type, text, lines: [text]})),
	}], {title: text, hasSeveralFiles: true});
	t.notRegex(page, /<xmp|a="b"|&amp;/);
	t.true(page.includes('<h1>&#60;xmp a=&#34;b&#34;&#62;&#38;amp;</h1>'));
	t.notRegex(page, /<script|src=|url\(|@import|href="[^#]/);
});

test('the page shows 5,000 records, and beyond those only the records of small groups', t => {
	const page = written(t, 'r.html', [...Array.from({length: 5002}, () => added('336')), added('999')]);
	t.deepEqual([5000, 5001, 5003].map(number => page.includes(`id="record-${number}"`)), [true, false, true]);
	t.true(page.includes('<b>5,002 records:</b> 336 added'));
	t.true(page.includes('2 more records like these are counted above but not shown here.'));
});

test('the spreadsheet has a row for each change and note, a mark for Excel, and no formula', t => {
	const results = [{title: '=1+1', changes: [edit], notes: [{type: 'message', text: '@Café, "noir"'}]}, {outcome: 'unchanged'}, {...added('336'), isRejected: true}];
	t.deepEqual(written(t, 'R.CSV', results).split('\r\n'), [
		'\uFEFFRecord,Control number,Title,Result,What,Field,Before,After,Message',
		'1,,\'=1+1,changed,300 ǂa changed,300,300    9 p,300    9 pages,',
		'1,,\'=1+1,changed,message,,,,"\'@Café, ""noir"""',
		'2,,Tides,unchanged,,,,,',
		'3,,Tides,rejected,336 added,336,,336    text,',
		'',
	]);
});
