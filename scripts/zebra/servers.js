// Zebra on loopback, with the index names of the Library of Congress, and a relay to it that fails a third of its requests.
import {Buffer} from 'node:buffer';
import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import path from 'node:path';
import {setTimeout as delay} from 'node:timers/promises';
import {formatRecords} from '../../source/marc/files/index.js';

/** Every record has the keyword "everything". */
const indexing = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:marc="http://www.loc.gov/MARC21/slim" xmlns:z="http://indexdata.com/zebra-2.0">
<xsl:template match="/">
	<z:record>
		<z:index name="keyword:w">everything</z:index>
		<xsl:apply-templates select="//marc:datafield[@tag='020']/marc:subfield[@code='a' or @code='z'] | //marc:datafield[@tag='245']/marc:subfield[@code='a']"/>
	</z:record>
</xsl:template>
<xsl:template match="marc:subfield[../@tag='020']"><z:index name="isbn:w"><xsl:value-of select="."/></z:index></xsl:template>
<xsl:template match="marc:subfield[../@tag='245']"><z:index name="title:w"><xsl:value-of select="."/></z:index></xsl:template>
</xsl:stylesheet>`;

const configuration = {
	'zebra.cfg': 'profilePath: .:/usr/share/idzebra-2.0/tab\nattset: bib1.att\nattset: explain.att\nrecordType: dom.filter.xml\nindex: fields.idx\nencoding: utf-8\n',
	'fields.idx': 'index w\ncompleteness 0\nposition 1\ncharmap letters.chr\n',
	// Only blanks and a few marks part words, so that the check can tell what should match.
	'letters.chr': 'encoding utf-8\nlowercase {0-9}{a-z}\nuppercase {0-9}{A-Z}\nspace \\s,.:;\n',
	'filter.xml': `<dom xmlns="http://indexdata.com/zebra-2.0">
		<input><xmlreader level="1"/></input><extract><xslt stylesheet="indexing.xsl"/></extract><retrieve name="marcxml"/>
	</dom>`,
	'indexing.xsl': indexing,
	'cql.txt': [
		'set.cql = info:srw/cql-context-set/1/cql-v1.2',
		'set.dc = info:srw/cql-context-set/1/dc-v1.1',
		'set.bath = http://zing.z3950.org/cql/bath/2.0/',
		'index.cql.serverChoice = 1=keyword',
		'index.dc.title = 1=title',
		'index.bath.isbn = 1=isbn',
		'relation.eq = 2=3',
		'structure.* = 4=1',
		'position.any = 3=3',
		'truncation.none = 5=100',
		'truncation.right = 5=1',
	].join('\n'),
	'server.xml': '<yazgfs><server><config>zebra.cfg</config><cql2rpn>cql.txt</cql2rpn><retrievalinfo><retrieval syntax="xml" name="marcxml"/></retrievalinfo></server></yazgfs>',
};

async function listen(server) {
	await once(server.listen(0, '127.0.0.1'), 'listening');
	return server.address().port;
}

async function get(url) {
	const [response] = await once(http.get(url, {agent: false}), 'response');
	return Buffer.concat(await response.toArray());
}

export async function startZebra(cwd, records) {
	for (const [name, content] of Object.entries({...configuration, 'records.xml': formatRecords(records, 'xml')})) {
		fs.writeFileSync(path.join(cwd, name), content);
	}

	try {
		execFileSync('zebraidx', ['-d', 'books', 'update', 'records.xml'], {cwd, stdio: 'pipe'});
	} catch (error) {
		throw error.code === 'ENOENT' ? new Error('Zebra is not installed. On Debian or Ubuntu: sudo apt-get install idzebra-2.0') : error;
	}

	const spare = net.createServer();
	const port = await listen(spare);
	await once(spare.close(), 'close');
	const server = spawn('zebrasrv', ['-T', '-f', 'server.xml', `tcp:127.0.0.1:${port}`], {cwd, stdio: 'ignore'});
	const url = `http://127.0.0.1:${port}/books`;
	while (!await get(url).catch(() => undefined)) {
		if (server.exitCode !== null) {
			throw new Error(`zebrasrv ended with status ${server.exitCode}.`);
		}

		await delay(100);
	}

	return {url, stop: () => server.kill()};
}

const faults = [
	response => response.writeHead(503).end('<html><title>Service unavailable</title></html>'),
	response => response.end('<html><title>Please wait</title></html>'),
	response => response.end('<searchRetrieveResponse><numberOfRecords>0</numberOfRecords><diagnostic><uri>info:srw/diagnostic/1/61</uri></diagnostic></searchRetrieveResponse>'),
	(response, reply) => response.end(reply.subarray(0, reply.length / 2)),
	response => response.destroy(),
];

/** The faults fall by a seeded chance, so that they come in runs as real ones do, and the same ones each time. */
export async function startUnreliableRelay(target) {
	let [seed, asked, failed] = [1, 0, 0];
	const server = http.createServer(async (request, response) => {
		const reply = await get(target + request.url.slice(1));
		seed = (seed * 48_271) % 2_147_483_647;
		asked++;
		if (seed % 3 === 0) {
			faults[failed++ % faults.length](response, reply);
		} else {
			response.end(reply);
		}
	});
	const url = `http://127.0.0.1:${await listen(server)}/`;
	function takeCounts() {
		const text = `${failed} of ${asked}`;
		[asked, failed] = [0, 0];
		return text;
	}

	return {url, takeCounts, stop: () => server.close()};
}
