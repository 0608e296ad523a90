export const lines = (...texts) => `${texts.join('\n')}\n`;

/** A macro whose Main has the client as CS. The first statement is on line 4. */
export const macroText = (...statements) => lines('Sub Main', 'Dim CS As Object', 'Set CS = CreateObject("Connex.Client")', ...statements, 'End Sub');

/** A made-up book, as .mrk. Its rows are the 100, the 245 and any further fields. */
export const bookText = (title = 'Tides', ...fields) => lines(
	'=LDR  00000nam a2200000 i 4500',
	String.raw`=008  260101s2026\\\\xx\\\\\\\\\\\\000\0\eng\d`,
	String.raw`=100  1\$aSample, Ann.`,
	`=245  10$a${title} :$bpoems.`,
	...fields,
);
