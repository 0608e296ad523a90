import {execFileSync} from 'node:child_process';
import process from 'node:process';
import test from 'ava';
import {cliPath, temporaryFolder} from '../helpers/command-line.js';
import {bookText, macroText} from '../helpers/replay.js';

const listLoaded = String.raw`process.on("exit", () => console.log([...process.moduleLoadList, ...Object.keys(require.cache)].join("\n")));`;

test('a plain run that searches loads nothing for the network', t => {
	const cwd = temporaryFolder(t, {'list.cjs': listLoaded, 'm.bas': macroText('CS.ControlHeadingsAll', 'MsgBox "Hits: " & CS.Search("WC", "#1")'), 'book.mrk': bookText()});
	const output = execFileSync(process.execPath, ['--require', './list.cjs', cliPath, 'run', 'm.bas', 'book.mrk'], {cwd, encoding: 'utf8', env: {...process.env, CNX_HOME: cwd}});
	t.regex(output, /Hits: 1.*NativeModule fs/s);
	t.notRegex(output, /NativeModule (?:https?|tls)$|proxy-|papaparse/m);
});
