// A test file as YAML: checked against its schema, with the line of each key, and edited without losing comments.
import {safeParse} from 'valibot';
import {
	isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document,
} from 'yaml';
import {replaceFile} from '../../system/replace-file.js';
import {reasonOf, UserError} from '../../system/user-error.js';
import {fileSchema, type WrittenFile} from './case-schema.js';

export type KeyPath = ReadonlyArray<string | number>;

export class CaseDocument {
	readonly yaml: Document;
	private readonly lines = new LineCounter();

	constructor(readonly file: string, private readonly text: string) {
		this.yaml = parseDocument(text.replaceAll(/\r\n?/g, '\n'), {lineCounter: this.lines, prettyErrors: false, logLevel: 'error'});
		const [error] = [...this.yaml.errors, ...this.yaml.warnings];
		if (error) {
			throw new UserError(`${file}:${this.lines.linePos(error.pos[0]).line}: not valid YAML: ${error.message}`);
		}

		visit(this.yaml, {
			Scalar(_key, node) {
				// `007` and `1.50` mean what was written.
				if (typeof node.value === 'number' && node.source !== String(node.value)) {
					node.value = node.source;
				}
			},
		});
	}

	read(): WrittenFile {
		const result = safeParse(fileSchema, this.attempt(() => this.yaml.toJS() as unknown) ?? {}, {abortEarly: true});
		if (result.success) {
			return result.output;
		}

		const [{path = [], message}] = result.issues;
		const keys = path.map(({key}) => typeof key === 'number' ? key : String(key));
		const last = keys.at(-1) ?? 'the file';
		throw new UserError(`${this.placeOf(keys)}: ${typeof last === 'number' ? `item ${last + 1} of ${keys.at(-2)}` : last} ${message}`);
	}

	/** The line of a key, or of the nearest one above it that is there. */
	lineOf(keys: KeyPath): number {
		const parent = this.yaml.getIn(keys.slice(0, -1), true);
		const last = keys.at(-1);
		const item = isSeq(parent) ? parent.items[Number(last)] : undefined;
		const node = isMap(parent) ? parent.items.find(({key}) => isScalar(key) && String(key.value) === last)?.key : item;
		if (isNode(node) && node.range) {
			return this.lines.linePos(node.range[0]).line;
		}

		return keys.length > 1 ? this.lineOf(keys.slice(0, -1)) : 1;
	}

	placeOf(keys: KeyPath): string {
		return `${this.file}:${this.lineOf(keys)}`;
	}

	/** Undefined removes the key. The comments on the old value pass to the new one. */
	set(keys: KeyPath, value: unknown): void {
		const parent = keys.slice(0, -1);
		if (!isMap(this.yaml.getIn(parent, true))) {
			// It is empty, or an alias whose original must stay as it is.
			const shared = this.yaml.getIn(parent, true);
			this.set(parent, (isNode(shared) ? shared.toJS(this.yaml) as unknown : undefined) ?? {});
		}

		const old = this.yaml.getIn(keys, true);
		if (value === undefined) {
			this.yaml.deleteIn(keys);
			return;
		}

		const node = this.yaml.createNode(value, {aliasDuplicateObjects: false});
		if (isSeq(old) && isSeq(node)) {
			const unused = old.items.filter(item => isScalar(item));
			const take = (wanted: unknown) => unused.splice(unused.findIndex(item => item.value === wanted) >>> 0, 1)[0];
			node.items = node.items.map(item => (isScalar(item) ? take(item.value) : undefined) ?? item);
		}

		this.yaml.setIn(keys, isNode(old) ? Object.assign(node, {comment: old.comment, commentBefore: old.commentBefore}) : node);
	}

	save(): void {
		const text = this.attempt(() => this.yaml.toString({lineWidth: 0, blockQuote: 'literal', flowCollectionPadding: false}));
		replaceFile(this.file, this.text.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
	}

	/** An alias whose anchor is missing fails only when it is followed. */
	private attempt<Result>(operation: () => Result): Result {
		try {
			return operation();
		} catch (error) {
			throw new UserError(`${this.file}: not valid YAML: ${reasonOf(error)}`, {cause: error});
		}
	}
}
