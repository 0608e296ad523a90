// Warnings about the use of Connex.Client, whose members are bound only at run time.
import {excerpt, type Reporter} from '../diagnostics.js';
import type {Expression, Name} from '../parser/syntax.js';
import type {CompileOptions} from '../program.js';
import {didYouMean} from '../did-you-mean.js';
import {describeArity, fitsArity} from './arguments.js';
import type {Access} from './members.js';
import type {Node, Variable} from './tree.js';

/** The class in `CreateObject("class")` or `GetObject( , "class")`, in lower case. */
function createdClass(value: Expression): string | undefined {
	const isCreation = value.kind === 'apply' && value.target.kind === 'name' && ['createobject', 'getobject'].includes(value.target.id);
	const last = isCreation ? value.arguments.at(-1)?.value : undefined;
	return last?.kind === 'literal' ? String(last.value).toLowerCase() : undefined;
}

export class ClientChecks {
	/** Whether every object that is created for a variable is the client. */
	private readonly holdsClient = new Map<Variable, boolean>();
	private readonly aliases = new Map<Variable, Variable>();
	private readonly uses: Array<{variable: Variable; name: Name; count: number}> = [];

	constructor(private readonly reporter: Reporter, private readonly members: CompileOptions['clientMembers']) {}

	isQuick(name: Name): boolean {
		return this.members?.get(name.id)?.isQuick === true;
	}

	noteAssignment(target: Node, value: Expression): void {
		const created = createdClass(value);
		if (target.kind === 'variable' && created !== undefined) {
			this.holdsClient.set(target.variable, created === 'connex.client' && this.holdsClient.get(target.variable) !== false);
		}
	}

	/** `With` keeps its subject in a variable of its own. */
	noteAlias(alias: Variable, subject: Node): void {
		if (subject.kind === 'variable') {
			this.aliases.set(alias, subject.variable);
		}
	}

	noteUse({target, name, arguments: given}: Access): void {
		if (this.members && name && target.kind === 'variable') {
			this.uses.push({variable: this.aliases.get(target.variable) ?? target.variable, name, count: given.length});
		}
	}

	/** A variable that is read before anything is assigned to it. With a suffix, it is plainly meant as a variable. */
	noteImplicitRead(name: Name): void {
		const member = this.members?.get(name.id);
		if (member?.minArguments === 0 && !name.suffix) {
			this.reporter.warn(name, `${name.text} is an empty variable here${this.hint(name)}`);
		}
	}

	/** What to add to a message about an unknown name. */
	hint(name: Name): string {
		const member = this.members?.get(name.id);
		return member ? `. Did you mean CS.${member.name}?` : '';
	}

	/** By custom, a parameter named CS is the client too. */
	isClient(variable: Variable): boolean {
		return this.holdsClient.get(variable) ?? variable.name.toLowerCase() === 'cs';
	}

	finish(): void {
		for (const {variable, name, count} of this.uses) {
			if (this.isClient(variable)) {
				this.checkUse(name, count);
			}
		}
	}

	private checkUse(name: Name, count: number): void {
		const member = this.members?.get(name.id);
		if (!member) {
			const names = this.reporter.hasRoomForWarnings ? [...this.members?.values() ?? []].map(known => known.name) : [];
			this.reporter.warn(name, `Connex.Client has no command ${excerpt(name.text)}${didYouMean(name.id, names, 0.5)}`);
		} else if (!fitsArity(member, count)) {
			this.reporter.warn(name, describeArity(member.name, member, count));
		}
	}
}
