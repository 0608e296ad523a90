// Made-up records and small macros for the screen's tests.
const head = ['=LDR  00000nam a2200000 i 4500', '=008  240101s2024    xxu           000 0 eng d'];

export const mrk = (...fields) => `${[...head, ...fields].join('\n')}\n`;

export const tides = mrk(
	String.raw`=100  1\$aMarsh, Edith.`,
	'=245  10$aTides :$bpoems /$cEdith Marsh.',
	String.raw`=650  \0$aSea poetry.`,
);

export const threeRecords = ['Pears', 'Apples', 'Quinces'].map(title => mrk(`=245  00$a${title}.`)).join('\n');

export const macro = (...lines) => ['Sub Main', 'Dim CS As Object', 'Set CS = CreateObject("Connex.Client")', ...lines, 'End Sub', ''].join('\n');
