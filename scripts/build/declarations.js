// Writes the library's type declarations: those of source/index.ts, and of the files that its public types come from.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';

// Importing TypeScript as a module would scan all of it for export names first.
const typescript = createRequire(import.meta.url)('typescript');

/** One file at a time, which needs no type check and so is quick. `npm run typecheck` does the checking. */
export function writeDeclarations(file, outputFolder, written = new Set()) {
	written.add(file);
	const {outputText, diagnostics: [fault]} = typescript.transpileDeclaration(fs.readFileSync(file, 'utf8'), {fileName: file, reportDiagnostics: true});
	if (fault) {
		throw new Error(`${file} is part of the library's types: ${typescript.flattenDiagnosticMessageText(fault.messageText, '\n')}`);
	}

	const target = path.join(outputFolder, file.replace(/\.ts$/, '.d.ts'));
	fs.mkdirSync(path.dirname(target), {recursive: true});
	fs.writeFileSync(target, outputText);
	for (const {fileName} of typescript.preProcessFile(outputText).importedFiles) {
		const imported = path.join(path.dirname(file), fileName.replace(/\.js$/, '.ts'));
		if (!written.has(imported)) {
			writeDeclarations(imported, outputFolder, written);
		}
	}
}
