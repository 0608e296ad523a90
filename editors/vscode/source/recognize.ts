// Which files are taken for macros. Other Basics use the same file extensions, so the text must show it.
const sharedExtension = /\.(?:bas|vb|sbl|src|txt)$/i;
const header = /^[ \t\uFEFF]*'[ \t]*macroname[ \t]*:/im;
const client = /"connex\.client"/i;
const procedureEnd = /^[ \t]*end[ \t]+(?:sub|function)\b/im;

/** The text is read only if the name leaves it open. Notes may mention the client too, so that needs some code beside it. */
export function isMacro(fileName: string, readText: () => string): boolean {
	const text = sharedExtension.test(fileName) ? readText() : '';
	return header.test(text) || (client.test(text) && procedureEnd.test(text));
}
