#!/usr/bin/env node
import process from 'node:process';
import {runCommand, type Command} from './source/cli/command.js';

const namedCommands = new Set(['run', 'check', 'test', 'convert', 'import', 'book']);

const argv = process.argv.slice(2);
const name = namedCommands.has(argv[0] ?? '') ? argv.shift() : 'screen';

// A command is loaded only when it is asked for, so that only the screen pays for Ink.
const {default: command} = await import(`./source/cli/commands/${name}.ts`) as {default: Command};
process.exitCode = await runCommand(command, argv);
