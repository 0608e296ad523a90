import process from 'node:process';
import {createConnection} from 'vscode-languageserver/node';
import {createMacroLoader} from '../../client/engine.js';
import {defaultHome, Profile} from '../../client/profile/profile.js';
import {serve} from '../../lsp/server.js';
import {UserError} from '../../system/user-error.js';
import {defineCommand, exitStatus, type Subcommand} from '../command.js';

const help = `
	Be the language server for OML: errors as you type, completion, help and
	renaming in VS Code, Neovim and other editors. Your editor starts this itself.

	Usage
	  $ cnx lsp --stdio

	Options
	  --stdio       Speak the Language Server Protocol on standard input and output
	  --macros DIR  Another folder of books, for $Include; may be repeated
	  --home DIR    The profile folder, whose books are found by name

	Examples
	  $ cnx lsp --stdio
	  $ cnx lsp --stdio --macros shared-books
`;

const lsp = defineCommand({
	help,
	flags: {stdio: {type: 'boolean', default: false}},
	run(_input, flags) {
		if (!flags.stdio) {
			throw new UserError('This command is for an editor to start, as cnx lsp --stdio. See cnx lsp --help.');
		}

		const profile = new Profile({home: flags.home ?? defaultHome()});
		// The connection keeps the process alive, and ends it when the editor says so or goes away.
		serve(createConnection(process.stdin, process.stdout), folders => createMacroLoader(profile, [...flags.macros ?? [], ...folders]).library);
		return exitStatus.success;
	},
});

/** The protocol lets an editor add its process's number, which the connection reads for itself. */
const withoutEditorFlag: Subcommand = async argv => lsp(argv.filter((argument, index) => !argument.startsWith('--clientProcessId') && argv[index - 1] !== '--clientProcessId'));

export default withoutEditorFlag;
