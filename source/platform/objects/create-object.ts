import {ansiToUnicode} from '../../oml/ansi.js';
import {OmlError} from '../../oml/errors.js';
import type {ComObject} from '../../oml/host.js';
import type {Machine} from '../machine.js';
import {dictionary} from './dictionary.js';
import {excel} from './excel.js';
import {fileSystemObject} from './file-system-object.js';
import {httpRequest, httpRequestIds} from './http-request.js';
import {regularExpression} from './regular-expression.js';
import {scriptNetwork, scriptShell, windowsShell} from './shell.js';

const classes = new Map<string, (machine: Machine) => ComObject>([
	['excel.application', excel],
	['scripting.dictionary', dictionary],
	['scripting.filesystemobject', fileSystemObject],
	['shell.application', windowsShell],
	['vbscript.regexp', regularExpression],
	['wscript.network', scriptNetwork],
	['wscript.shell', scriptShell],
]);

export function createObject(progId: string, machine: Machine): ComObject {
	if (httpRequestIds.test(progId.trim())) {
		return httpRequest(progId.trim(), machine);
	}

	const create = classes.get(progId.trim().toLowerCase().replace(/\.\d{1,2}$/, ''));
	if (!create) {
		const reason = /http|internetexplorer|winsock/i.test(progId) ? 'is not simulated. For a web request, use WinHttp.WinHttpRequest.5.1' : 'is not simulated';
		throw new OmlError(429, `${ansiToUnicode(progId)} ${reason}`);
	}

	return create(machine);
}
