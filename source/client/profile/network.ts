import type {SourceSettings} from '../../remote/sources.js';

/** What a test gives in place of a web service's answer. */
export type CannedReply = {
	/** A `*` at its end stands for any ending. */
	readonly url: string;
	readonly method?: string;
	/** Text that the request's body must hold. */
	readonly sent?: string;
	readonly status?: number;
	readonly headers?: Readonly<Record<string, string>>;
	readonly body?: string;
	/** The request fails, for this reason. */
	readonly fails?: string;
};

/** What the user has let macros reach. With none of it, a replay opens no connection. */
export type NetworkGrants = {
	/** Those of `--source`. */
	readonly sources?: readonly SourceSettings[];
	/** Those of `--allow-host`, as `parseHost` gives them. */
	readonly hosts?: readonly string[];
	/** Only a test has these, and they then answer every request. */
	readonly replies?: readonly CannedReply[];
};
