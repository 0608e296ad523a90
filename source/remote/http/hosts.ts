// Which hosts may be reached at all, and how a user names one.
import process from 'node:process';
import {UserError} from '../../system/user-error.js';

const oclcDomains = /(?:^|\.)(?:oclc\.(?:org|net|com)|worldcat\.(?:org|com)|viaf\.org|dewey\.org)\.*$/;

export const isOnThisComputer = ({hostname}: URL): boolean => /^(?:localhost|127(?:\.\d+){3}|\[::1])$/.test(hostname);

/** Why an address is out of reach, whatever the user has allowed. */
export function whyBarred(url: URL, environment = process.env): string | undefined {
	if (url.protocol !== 'http:' && url.protocol !== 'https:') {
		return 'an address must start with http:// or https://';
	}

	if (oclcDomains.test(url.hostname)) {
		return `${url.hostname} belongs to OCLC, which cnx never contacts`;
	}

	return environment.CNX_OFFLINE && !isOnThisComputer(url) ? `CNX_OFFLINE is set, so ${url.hostname} is not contacted` : undefined;
}

export const parseAddress = (text: string, base?: URL): URL | undefined => URL.canParse(text, base?.href) ? new URL(text, base) : undefined;

const portOf = ({port, protocol}: URL) => port || (protocol === 'https:' ? '443' : '80');

/** Reads `example.org`, `example.org:8080` or a whole address, and gives the host with its port, if one was written. */
export function parseHost(text: string): string {
	const written = text.trim().replace(/^https?:\/\//i, '').replace(/[/?#].*/s, '');
	const url = /^[^\s*@,]+$/.test(written) ? parseAddress(`http://${written}`) : undefined;
	if (!url) {
		throw new UserError(`"${text}" is not the name of one host, such as api.example.org or localhost:8000`);
	}

	return /:\d+$/.test(written) ? `${url.hostname}:${portOf(url)}` : url.hostname;
}

/** A host that is named without a port is allowed on any. */
export const isAmong = (url: URL, hosts: readonly string[]): boolean => hosts.includes(url.hostname) || hosts.includes(`${url.hostname}:${portOf(url)}`);
