// WinHttp.WinHttpRequest and its MSXML2 twins. The client decides whether a request may be made, and makes it.
import {Buffer} from 'node:buffer';
import {ansiToUnicode, unicodeToAnsi} from '../../oml/ansi.js';
import {OmlError} from '../../oml/errors.js';
import type {ComObject, HostValue} from '../../oml/host.js';
import {plainBytes} from '../../oml/typed-letters.js';
import type {Task} from '../../task/task.js';
import type {Machine, WebReply} from '../machine.js';
import {
	comObject, type Members, numberOf, textOf, truthOf,
} from './com-object.js';

const token = /^[\w!#$%&'*+.^`|~-]+$/;

/** These say where a request goes and where it ends, so a macro could reach another host through them. */
const ourHeaders = /^(?:host|content-length|transfer-encoding|connection|upgrade|expect|proxy-.*)$/;

const defaultTimeoutSeconds = 30;
const [userAgentOption, urlOption, redirectsOption] = [0, 1, 6];

/** `Error$` gives the cause too, since these macros show it to their user. */
export function webError(number: number, reason: string): OmlError {
	const error = new OmlError(number, reason);
	error.description = unicodeToAnsi(error.message);
	return error;
}

const failure = (reason: string) => webError(440, reason);

const ignored = () => undefined;

function checked(what: string, given: HostValue, pattern: RegExp): string {
	const text = plainBytes(textOf(given)).trim();
	if (!pattern.test(text)) {
		throw failure(`"${ansiToUnicode(text)}" cannot be ${what}`);
	}

	return text;
}

class HttpRequest {
	private readonly options = new Map<number, HostValue>([[redirectsOption, true]]);
	private timeoutSeconds = defaultTimeoutSeconds;
	private opened: {method: string; url: string; headers: Map<string, string>} | undefined;
	private received: WebReply | undefined;

	constructor(private readonly machine: Machine) {}

	/** `Send` always waits for the reply, so a macro that asked not to wait finds it there at once. */
	members(): Members {
		return {
			Open: (...values) => {
				this.open(values);
			},
			SetRequestHeader: (name, value) => {
				this.setHeader(name, value);
			},
			SetCredentials: (user, password, target) => {
				if (numberOf(target) === 0) {
					this.logOn(user, password);
				}
			},
			SetTimeouts: (...limits) => {
				const milliseconds = limits.map(limit => numberOf(limit));
				this.timeoutSeconds = milliseconds.slice(-1).some(limit => limit > 0) ? Math.max(...milliseconds) / 1000 : Infinity;
			},
			Option: {
				get: number => numberOf(number) === urlOption ? this.received?.url ?? this.opened?.url : this.options.get(numberOf(number)),
				set: (value, number) => {
					this.options.set(numberOf(number), value);
				},
			},
			Send: body => this.send(body),
			WaitForResponse: () => this.received !== undefined,
			Abort: () => {
				this.opened = undefined;
				this.received = undefined;
			},
			ReadyState: () => this.received ? 4 : Number(this.opened !== undefined),
			Status: () => this.reply.status,
			StatusText: () => this.reply.statusText,
			ResponseText: () => this.reply.readText(),
			ResponseBody: () => this.reply.body.toString('latin1'),
			GetResponseHeader: name => Object.entries(this.reply.headers).find(([key]) => key === textOf(name).toLowerCase())?.[1] ?? '',
			GetAllResponseHeaders: () => `${Object.entries(this.reply.headers).map(([name, value]) => `${name}: ${value}\r\n`).join('')}\r\n`,
			// The proxy and the checks of certificates are the user's to set.
			SetProxy: ignored,
			SetOption: ignored,
			SetAutoLogonPolicy: ignored,
		};
	}

	private get request() {
		if (!this.opened) {
			throw failure('call Open first');
		}

		return this.opened;
	}

	private get reply(): WebReply {
		if (!this.received) {
			throw failure('there is no reply until Send has succeeded');
		}

		return this.received;
	}

	private open([method, url, , user, password]: HostValue[]): void {
		this.received = undefined;
		this.opened = {method: checked('a method', method, /^(?!connect$)[a-z]+$/i).toUpperCase(), url: textOf(url).trim(), headers: new Map()};
		if (user) {
			this.logOn(user, password);
		}
	}

	private logOn(user: HostValue, password: HostValue): void {
		this.request.headers.set('authorization', `Basic ${Buffer.from(plainBytes(`${textOf(user)}:${textOf(password)}`), 'latin1').toString('base64')}`);
	}

	private setHeader(name: HostValue, value: HostValue): void {
		const key = checked('the name of a header', name, token).toLowerCase();
		const text = checked('the value of a header', value, /^[\t -~\u0080-\u00FF]*$/);
		this.machine.memory.spend(key.length + text.length);
		if (!ourHeaders.test(key)) {
			this.request.headers.set(key, text);
		}
	}

	private * send(given: HostValue): Task<HostValue> {
		const {method, url, headers} = this.request;
		const text = method === 'GET' || method === 'HEAD' ? undefined : ansiToUnicode(textOf(given ?? ''));
		const agent = this.options.has(userAgentOption) && checked('a user agent', this.options.get(userAgentOption), /^[ -~]*$/);
		this.received = undefined;
		const reply = yield * this.machine.requestWeb({
			method,
			url: ansiToUnicode(url),
			headers: {
				accept: '*/*', ...agent && {'user-agent': agent}, ...text && {'content-type': 'text/plain; charset=UTF-8'}, ...Object.fromEntries(headers),
			},
			body: text === undefined ? undefined : Buffer.from(text),
			timeoutSeconds: this.timeoutSeconds,
			followsRedirects: truthOf(this.options.get(redirectsOption)),
		});
		this.machine.memory.spend(reply.body.length);
		this.received = reply;
		return undefined;
	}
}

/** The names that these objects go by, with or without a version. */
export const httpRequestIds = /^(?:winhttp\.winhttprequest|msxml2?\.(?:server)?xmlhttp(?:request)?|microsoft\.xmlhttp)(?:\.\d){0,2}$/i;

export const httpRequest = (className: string, machine: Machine): ComObject => comObject(className, new HttpRequest(machine).members());
