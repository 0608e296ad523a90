import fs from 'node:fs';
import process from 'node:process';
import meow, {type AnyFlags, type Result} from 'meow';
import {packagePath} from '../system/package-path.js';
import {printableLines} from '../system/printable.js';
import {reasonOf, UserError} from '../system/user-error.js';

export const exitStatus = {success: 0, failed: 1, usage: 2} as const;

const commonFlags = {
	home: {type: 'string'},
	macros: {type: 'string', isMultiple: true},
} as const satisfies AnyFlags;

/** Takes the arguments after the command's name, and gives the exit status. */
export type Command = (argv: string[]) => Promise<number>;

type Definition<Flags extends AnyFlags> = {
	/** What `--help` prints: usage, flags and examples. */
	help: string;
	flags: Flags;
	run(input: string[], flags: Result<Flags & typeof commonFlags>['flags']): number | Promise<number>;
};

function readVersion(): string {
	return /"version": "(.+?)"/.exec(fs.readFileSync(packagePath('package.json'), 'utf8'))?.[1] ?? '';
}

/** Joins a value that starts with one dash, such as `-` itself, to its flag. meow would take it for a flag or a file. */
function joinDashedValues(argv: readonly string[], flags: AnyFlags): string[] {
	const joined: string[] = [];
	for (const argument of argv) {
		const name = /^--([a-z-]+)$/.exec(joined.at(-1) ?? '')?.[1]?.replaceAll(/-./g, part => part.slice(1).toUpperCase());
		joined.push(flags[name ?? '']?.type === 'string' && /^-(?!-)/.test(argument) ? `${joined.pop()}=${argument}` : argument);
	}

	return joined;
}

/** What meow throws, as for a flag that is given twice, is wrong usage. */
function asUsage<Result>(parse: () => Result): Result {
	try {
		return parse();
	} catch (error) {
		throw new UserError(reasonOf(error), {cause: error});
	}
}

export function defineCommand<const Flags extends AnyFlags>({help, flags, run}: Definition<Flags>): Command {
	return async argv => {
		if (argv.includes('--version')) {
			console.log(readVersion());
			return exitStatus.success;
		}

		const allFlags = {...flags, ...commonFlags};
		const parsed = asUsage(() => meow(help, {
			importMeta: import.meta,
			argv: argv.includes('--help') || argv.includes('-h') ? ['--help'] : joinDashedValues(argv, allFlags),
			flags: allFlags,
			pkg: {name: 'cnx'},
			description: false,
			allowUnknownFlags: false,
		}));
		return run(parsed.input, parsed.flags);
	};
}

/** Writes a diagnostic line to standard error. */
export function warn(message: string): void {
	process.stderr.write(`${printableLines(message)}\n`);
}

/** Runs a command so that no failure reaches the user as a stack trace. */
export async function runCommand(command: Command, argv: string[]): Promise<number> {
	try {
		return await command(argv);
	} catch (error) {
		if (process.env.CNX_DEBUG) {
			throw error;
		}

		const isUsers = error instanceof UserError;
		warn(`cnx: ${reasonOf(error)}${isUsers ? '' : ' (set CNX_DEBUG=1 to see where)'}`);
		return isUsers ? exitStatus.usage : exitStatus.failed;
	}
}
