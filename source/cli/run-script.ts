// The entry point of dist/run.js: `cnx run` alone, as one script.
import process from 'node:process';
import {runCommand} from './command.js';
import run from './commands/run.js';

export async function main(argv: string[]): Promise<void> {
	process.exitCode = await runCommand(run, argv);
}
