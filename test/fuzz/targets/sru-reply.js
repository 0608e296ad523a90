import {Buffer} from 'node:buffer';
import {readPage} from '../../../source/remote/sru/reply.js';
import {attempt} from '../../../source/system/user-error.js';
import {
	diagnosticReply, diagnosticXml, hitsReply, madeBook, recordXml,
} from '../../helpers/servers.js';

const record = recordXml(madeBook(1));

const target = {
	seeds: [hitsReply(3, [record, diagnosticXml(64), record.replaceAll('<', '&lt;')]), diagnosticReply(16), '<html><title>Down</title></html>'].map(text => Buffer.from(text)),
	run(input) {
		attempt(() => readPage({
			status: 200, statusText: 'OK', headers: {}, body: Buffer.from(input),
		}));
	},
};

export default target;
