// The macro manager's forms. Keys and open drafts follow a macro whose name or book changes.
import {
	copyMacro, createBook, deleteBook, deleteMacro, describeMacro, moveMacro, renameBook, renameMacro, type Book, type Macro,
} from '../../books/index.js';
import {confirm, showForm} from '../../client/state/forms.js';
import {formatMacro} from '../../client/workbench/recorder/statement.js';
import {plural} from '../../oml/diagnostics.js';
import type {MacroSource} from '../../oml/index.js';
import type {Task} from '../../task/task.js';
import {oneLine} from '../../system/printable.js';
import {MacroDestination} from './destination.js';
import {followMacro} from './keymaps.js';
import type {Workbench} from './workbench.js';

export class Organizer {
	/** `onChange` is told the path of the book that changed, and the macro that should now be highlighted. */
	constructor(private readonly bench: Workbench, private readonly onChange: (book: string, macro?: string) => void) {}

	newMacro(preferred: Book | undefined, onCreated: (source: MacroSource) => void): Task<boolean> {
		const destination = new MacroDestination(this.bench.workspace, preferred);
		return showForm({
			title: 'New Macro',
			fields: {name: {kind: 'text', label: '&Name'}, description: {kind: 'text', label: '&Description'}, book: destination.field},
			submit({name, description, book}) {
				onCreated(destination.create(book, name, formatMacro(name, description)));
			},
		});
	}

	newBook(): Task<boolean> {
		return showForm({
			title: 'New Book',
			fields: {
				name: {kind: 'text', label: '&Name'},
				kind: {kind: 'options', label: 'Keep it as', items: ['A .&mbk file, as Connexion does', 'A &folder of text files']},
			},
			submit: ({name, kind}) => {
				this.onChange(createBook(this.bench.client.profile.macrosFolder, name, kind === 0 ? 'mbk' : 'folder').path);
			},
		});
	}

	renameBook(book: Book): Task<boolean> {
		return askText('Rename Book', '&Name', book.name, name => {
			const {path} = renameBook(book, name);
			for (const macro of book.macros) {
				this.follow(macro, path, macro.name);
			}

			this.onChange(path);
		});
	}

	* deleteBook(book: Book): Task {
		if (yield * confirm('Delete Book', `Delete the book ${book.name} and its ${plural(book.macros.length, 'macro')}? This cannot be undone.`)) {
			deleteBook(book);
			this.forget(book, book.macros);
		}
	}

	rename(book: Book, macro: Macro): Task<boolean> {
		return askText('Rename Macro', '&Name', macro.name, name => {
			renameMacro(book, macro.name, name);
			this.follow(macro, book.path, name);
			this.onChange(book.path, name);
		});
	}

	describe(book: Book, macro: Macro): Task<boolean> {
		return askText(`Describe ${macro.name}`, '&Description', oneLine(macro.description), description => {
			describeMacro(book, macro.name, description);
			this.onChange(book.path, macro.name);
		});
	}

	copy(from: Book, macro: Macro): Task<boolean> {
		const destination = new MacroDestination(this.bench.workspace, from);
		return showForm({
			title: `Copy ${macro.name}`,
			fields: {name: {kind: 'text', label: '&Name', value: destination.freeName(macro.name)}, book: destination.field},
			buttons: ['Copy'],
			submit: ({name, book}) => {
				const to = destination.book(book);
				copyMacro(from, macro.name, to, name.trim());
				this.onChange(to.path, name.trim());
			},
		});
	}

	move(from: Book, macro: Macro): Task<boolean> {
		const destination = new MacroDestination(this.bench.workspace);
		const {field} = destination;
		return showForm({
			title: `Move ${macro.name}`,
			fields: {book: {...field, kind: 'list', value: Math.max(0, field.items.findIndex(name => name !== from.name))}},
			buttons: ['Move'],
			submit: ({book}) => {
				const to = destination.book(book);
				moveMacro(from, macro.name, to);
				this.follow(macro, to.path, macro.name);
				this.onChange(to.path, macro.name);
			},
		});
	}

	* delete(book: Book, macro: Macro): Task {
		if (yield * confirm('Delete Macro', `Delete ${macro.source.name}? This cannot be undone.`)) {
			deleteMacro(book, macro.name);
			this.forget(book, [macro]);
		}
	}

	private follow({source: old}: Macro, book: string, name: string): void {
		const {bench} = this;
		const source = bench.workspace.macros.library.find(`${book}!${name}`);
		const draft = bench.findDraft(old);
		followMacro(bench.client, old.name, source.name);
		if (draft) {
			draft.saved = {...source, text: draft.saved.text};
		}
	}

	/** A draft with unsaved edits stays open, as a macro that has no book yet. */
	private forget(book: Book, macros: readonly Macro[]): void {
		for (const {name, source} of macros) {
			const draft = this.bench.findDraft(source);
			followMacro(this.bench.client, source.name);
			if (draft?.isEdited) {
				draft.saved = {name, text: ''};
			} else if (draft) {
				this.bench.close(draft);
			}
		}

		this.onChange(book.path);
	}
}

function askText(title: string, label: string, value: string, submit: (text: string) => void): Task<boolean> {
	return showForm({
		title,
		fields: {text: {kind: 'text', label, value}},
		submit({text}) {
			submit(text.trim());
		},
	});
}
