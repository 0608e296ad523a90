import fs from 'node:fs';
import process from 'node:process';
import meow, {type AnyFlags, type Result} from 'meow';
import {packagePath} from '../system/package-path.js';
import {printableLines} from '../system/printable.js';
import {reasonOf, UserError} from '../system/user-error.js';
import {expandFlags, expandPaths} from './expand-arguments.js';

export const exitStatus = {success: 0, failed: 1, usage: 2} as const;

const commonFlags = {
	home: {type: 'string'},
	macros: {type: 'string', isMultiple: true},
} as const satisfies AnyFlags;

/** Takes the arguments after the command's name, and gives the exit status. */
export type Subcommand = (argv: string[]) => Promise<number>;

type Definition<Flags extends AnyFlags> = {
	/** What `--help` prints: usage, flags and examples. */
	help: string;
	flags: Flags;
	run(input: string[], flags: Result<Flags & typeof commonFlags>['flags']): number | Promise<number>;
};

function readVersion(): string {
	return /"version": "(.+?)"/.exec(fs.readFileSync(packagePath('package.json'), 'utf8'))?.[1] ?? '';
}

/** The key in a table of flags of an argument such as `--also-open`. */
const flagKey = (argument: string) => /^--([a-z-]+)$/.exec(argument)?.[1]?.replaceAll(/-./g, part => part.slice(1).toUpperCase()) ?? '';

/** Joins a value that starts with one dash, such as `-` itself, to its flag. meow would take it for a flag or a file. */
function joinDashedValues(argv: readonly string[], flags: AnyFlags): string[] {
	const joined: string[] = [];
	for (const argument of argv) {
		joined.push(flags[flagKey(joined.at(-1) ?? '')]?.type === 'string' && /^-(?!-)/.test(argument) ? `${joined.pop()}=${argument}` : argument);
	}

	return joined;
}

/** Says what the command does take, which meow would not. */
function refuseUnknownFlags(argv: readonly string[], flags: AnyFlags): void {
	const names = argv.slice(0, argv.includes('--') ? argv.indexOf('--') : undefined).map(argument => argument.replace(/=.*/s, ''));
	const shortFlags = new Set(Object.values(flags).map(({shortFlag}) => `-${shortFlag}`));
	const unknown = names.find(name => /^-./.test(name) && !shortFlags.has(name) && !Object.hasOwn(flags, flagKey(name.replace(/^--no-/, '--'))));
	if (unknown !== undefined) {
		const known = Object.keys(flags).map(key => `--${key.replaceAll(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}`);
		throw new UserError(`Unknown flag ${unknown}. This command takes ${known.toSorted().join(', ')}.`);
	}
}

/** What meow throws, as for a flag that is given twice, is wrong usage. */
function asUsage<Result>(parse: () => Result): Result {
	try {
		return parse();
	} catch (error) {
		throw new UserError(reasonOf(error), {cause: error});
	}
}

export function defineCommand<const Flags extends AnyFlags>({help, flags, run}: Definition<Flags>): Subcommand {
	return async argv => {
		if (argv.includes('--version')) {
			console.log(readVersion());
			return exitStatus.success;
		}

		const allFlags = {...flags, ...commonFlags};
		const wantsHelp = argv.includes('--help') || argv.includes('-h');
		const joined = joinDashedValues(argv, allFlags);
		refuseUnknownFlags(wantsHelp ? [] : joined, allFlags);
		const parsed = asUsage(() => meow(help, {
			importMeta: import.meta,
			argv: wantsHelp ? ['--help'] : joined,
			flags: allFlags,
			pkg: {name: 'cnx'},
			description: false,
			allowUnknownFlags: false,
		}));
		return run(expandPaths(parsed.input), expandFlags(parsed.flags));
	};
}

/** Writes a diagnostic line to standard error. */
export function warn(message: string): void {
	process.stderr.write(`${printableLines(message)}\n`);
}

/** Runs a command so that no failure reaches the user as a stack trace. */
export async function runCommand(command: Subcommand, argv: string[]): Promise<number> {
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
