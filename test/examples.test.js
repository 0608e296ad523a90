// An example is typed as it stands, in the Command Prompt, PowerShell or bash.
import fs from 'node:fs';
import test from 'ava';

const root = new URL('../', import.meta.url);
const filesIn = (folder, ending) => fs.readdirSync(new URL(folder, root)).filter(name => name.endsWith(ending)).map(name => folder + name);

const traps = [
	[/^(?:[^"']|"[^"]*")*'/, 'the Command Prompt keeps single quotes; use double ones'],
	[/![^\s=]/, 'bash expands ! even in double quotes; write Book:Macro'],
	[/\$\w/, 'bash and PowerShell take $ for a variable'],
	[/ < /, 'PowerShell has no <'],
	[/ && /, 'Windows PowerShell has no &&'],
	[/\\\\|\\$/, 'bash drops a backslash, and no other shell continues a line with one'],
	[/ #/, 'the Command Prompt passes a comment on as arguments'],
];

/** Lines of a code block, code in a sentence, and the examples of a help text. */
function examplesIn(text) {
	const inBlocks = (text.match(/^ *```[^]*?^ *```/gm) ?? []).flatMap(block => block.match(/(?<=^ *(?:\$ )?)(?:npx )?cnx .*/gm) ?? []);
	const inHelp = /^\tExamples?\n((?:\t .*\n)+)/m.exec(text)?.[1].match(/cnx .*/g) ?? [];
	return [...inBlocks, ...text.match(/(?<=`)cnx [^\n`]*(?=`)/g) ?? [], ...inHelp];
}

const faultsOf = example => traps.filter(([pattern]) => pattern.test(example)).map(([, reason]) => `${example}: ${reason}`);

test('a trap is found wherever an example stands', t => {
	const text = 'Type `cnx run \'a b\'`.\n```sh\ncnx run "A!B"\ncnx run "O\'Neil:Fix" x.mrc\n```\n\tExamples\n\t  $ cnx convert - < a\n';
	t.deepEqual(examplesIn(text).map(example => faultsOf(example).length), [1, 0, 1, 1]);
});

for (const [name, files] of Object.entries({
	'the manual': ['README.md', ...filesIn('docs/', '.md')],
	'the help texts': filesIn('source/cli/commands/', '.ts'),
})) {
	test(`the examples in ${name} work in every shell`, t => {
		const examples = files.flatMap(file => examplesIn(fs.readFileSync(new URL(file, root), 'utf8')).map(example => ({file, example})));
		t.true(examples.length > 20);
		t.deepEqual(examples.flatMap(({file, example}) => faultsOf(example).map(fault => `${file}: ${fault}`)), []);
	});
}
