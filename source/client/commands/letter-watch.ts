// Tells the user, once each, of letters that reach a field differently from how Connexion or the macro's author would have it.
import {asItLands, describeLiteral, doubtfulLetters} from '../../oml/doubtful-text.js';
import type {SourceLiteral, Typing} from '../../oml/program.js';
import {hasTypedLetters} from '../../oml/typed-letters.js';
import type {Client} from '../state/client.js';

/** Bytes that would be a wrong letter in a field, and what to say if they get there. */
type Suspect = {readonly fragment: string; describe(): string};

/** Any code but the delimiter's on its own, or the `?` that stands for a lost letter. */
const mayHoldSuspect = /[?\u0080-\u00DE\u00E0-\u00FF]|[A-Za-z]\u00DF/;

const keptReads = 2000;

const typedNotice = 'Typed letters with accents or in other scripts were kept as typed. Connexion itself would garble them; --precomposed shows how.';

const foldCase = (bytes: string) => bytes.replaceAll(/[A-Z]/g, letter => letter.toLowerCase());

const suspectsIn = (text: string, describe: (letter: string) => string): Suspect[] =>
	doubtfulLetters(text).map(({letter, fragment}) => ({fragment: foldCase(fragment), describe: () => describe(letter)}));

/** A program serves every record of a file. */
const literalSuspects = new WeakMap<readonly SourceLiteral[], Suspect[][]>();

function suspectsOfLiterals(literals: readonly SourceLiteral[]): Suspect[][] {
	const suspects = literalSuspects.get(literals) ?? literals.map(({text, source, line}) => suspectsIn(text, letter => `${source.name}:${line}: ${describeLiteral(text, letter)}.`));
	literalSuspects.set(literals, suspects);
	return suspects;
}

/** Whether the fragment is in the bytes other than as a copy from the record. */
function isNewIn(bytes: string, fragment: string, record: () => string): boolean {
	for (let index = bytes.indexOf(fragment); index !== -1; index = bytes.indexOf(fragment, index + 1)) {
		if (!record().includes(bytes.slice(Math.max(0, index + Math.min(0, fragment.length - 2)), index + fragment.length))) {
			return true;
		}
	}

	return false;
}

/** One run's watch over what its macro writes. */
export class LetterWatch implements Typing {
	private typedSuspects: Map<string, Suspect[]> | undefined;
	private reads: string[] = [];
	private told: Set<string> | undefined;

	constructor(private readonly client: Client, private readonly literals: readonly SourceLiteral[] = []) {}

	get garbles(): boolean {
		return this.client.options.keepsPrecomposed === true;
	}

	onTyped(word: string): void {
		const cause = this.garbles ? 'as it would in Connexion' : 'since the macro rebuilt it from its codes or passed it through a file';
		this.typedSuspects ??= new Map();
		this.typedSuspects.set(word, suspectsIn(word, () => `The typed "${word}" reached a field as "${asItLands(word)}", ${cause}.`));
	}

	onDoubt(message: string): void {
		this.tell([message]);
	}

	/** What a macro copies from a record is never its literals' fault. Gives the bytes back. */
	noteRead(bytes: string): string {
		if (this.reads.push(bytes) > 2 * keptReads) {
			this.reads = this.reads.slice(keptReads);
		}

		return bytes;
	}

	/** What to tell if these bytes are written to the record. */
	warningsFor(bytes: string): string[] {
		const warnings = hasTypedLetters(bytes) ? [typedNotice] : [];
		if (warnings.length > 0 && /\p{Cs}/u.test(bytes)) {
			warnings.push('The macro cut a typed character in half, so the field has \uFFFD in its place.');
		}

		const groups = mayHoldSuspect.test(bytes) ? this.suspects() : [];
		if (groups.length === 0) {
			return warnings;
		}

		const folded = foldCase(bytes);
		let record: string | undefined;
		const readRecord = () => {
			record ??= foldCase(this.reads.join('\n'));
			return record;
		};

		// Several literals may hold the same letters, and one warning about them is enough.
		const found = new Map(groups.toReversed()
			.flatMap(group => group.find(({fragment}) => isNewIn(folded, fragment, readRecord)) ?? [])
			.map(suspect => [suspect.fragment, suspect]));
		return [...warnings, ...[...found.values()].toReversed().map(suspect => suspect.describe())];
	}

	tell(warnings: readonly string[]): void {
		this.told ??= new Set();
		for (const warning of warnings) {
			if (!this.told.has(warning)) {
				this.told.add(warning);
				this.client.notify(warning, 'problem');
			}
		}
	}

	/** What the macro did later may have taken the status line, so the first warnings get it back when the macro ends. */
	leaveOnView(): void {
		if (this.told) {
			this.client.notice = {kind: 'problem', text: [...this.told].slice(0, 2).join(' ')};
		}
	}

	private suspects(): Suspect[][] {
		const {text} = this.client.clipboard;
		const copiedWords = /[^\u0000-\u007Fǂ]/.test(text) ? text.slice(0, 2000).match(/\S*[^\u0000-\u007Fǂ]\S*/g) ?? [] : [];
		const copied = copiedWords.map(word => suspectsIn(word, () => `The clipboard's "${word}" reached a field as "${asItLands(word)}", as it would in Connexion. CS.Paste keeps the letters.`));
		return [...this.typedSuspects?.values() ?? [], ...suspectsOfLiterals(this.literals), ...copied];
	}
}
