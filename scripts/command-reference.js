// Gives the text of docs/commands.md from the command table. `npm run docs` writes it, and a test keeps it current.
import {signatureOf} from '../source/client/commands/command.js';
import {commandGroups} from '../source/client/commands/index.js';

const introduction = `# Connex.Client commands

<!-- Generated from the command table by \`npm run docs\`. -->

\`\`\`vb
Dim CS As Object
Dim Title As String
Set CS = CreateObject("Connex.Client")
If CS.GetField("245", 1, Title) Then MsgBox Title
\`\`\`

A command gives True (-1) or False (0) unless the table says otherwise. One that cannot be done (no record on top, a
number out of range, no logon) gives False and no error; where there is more to say, the status line or the replay says it.
A failed read empties its \`out\` variable. An unknown member is error 438 and a wrong argument count error 439, when the
line is reached.

A field's text is its tag, two indicators and the data, so the data starts at column 6. The delimiter is \`Chr(223)\`, with
a blank before it and after its code; a leading subfield a is not shown. [differences.md](differences.md) covers other characters.
`;

const cell = text => text.replaceAll('|', String.raw`\|`);

function rowFor(command) {
	const notes = [command.help, command.write && 'It can be read and written.', command.needsLogon && 'Needs a logon.'].filter(Boolean);
	return `| \`${signatureOf(command)}\` | ${cell(notes.join(' '))} | ${cell(command.returns ?? '')} |`;
}

export function commandReference() {
	const tableHead = ['| Member | What it does | Gives |', '| --- | --- | --- |'];
	const sections = commandGroups.map(({title, commands}) => [`## ${title}`, '', ...tableHead, ...commands.map(command => rowFor(command)), ''].join('\n'));
	return [introduction, ...sections].join('\n');
}
