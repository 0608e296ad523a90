/** A value as one line of a table. Line ends are `⏎`, and a blank at either end is `·`. */
function cellOf(value) {
	const text = Array.isArray(value) ? value.map(item => Array.isArray(item) ? item.join(', ') : String(item)).join(' | ') : String(value);
	return text.replaceAll(/\r?\n/g, '⏎').replaceAll(/^ | $/g, '·');
}

/** Makes one test of a table with a line for each `input → outcome`. An array's items are parted by `|`. */
export function testTable(test, title, outcomeOf, table) {
	test(title, async t => {
		for (const line of table.trim().split('\n')) {
			const [input, expected] = line.trim().split(/ →(?: |$)/);

			t.is(cellOf(await outcomeOf(input.replaceAll('⏎', '\n'), t)), expected, `for ${input}`);
		}
	});
}

/** What a function gives, or the message of what it throws. */
export function orMessage(attempt) {
	try {
		return attempt();
	} catch (error) {
		return error.message;
	}
}

/** Makes something once for each test, so that the lines of a table can share it. */
export function perTable(make) {
	const made = new WeakMap();
	return t => {
		made.set(t, made.get(t) ?? make(t));
		return made.get(t);
	};
}
