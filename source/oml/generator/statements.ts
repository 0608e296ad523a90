import {
	type Evaluation, type Choice, costs, type Label, type Loop, type Procedure, type Step,
} from '../checker/tree.js';
import {fillTable} from '../runtime/tables.js';
import {handlers} from '../runtime/trap.js';
import {ExpressionWriter} from './expressions.js';
import type {Output} from './output.js';
import {tableAt, type ConstantTable} from './tables.js';

/** Even code without loops offers a tick after this much. A large procedure checks less often, to keep its code short. */
const mostCostWithoutTick = (isSplit: boolean) => costs.budget * (isSplit ? 4 : 1);

const sitesInPart = 400;

/** Code that charges for some work, and looks at the clock when the budget is spent. */
export const tickCheck = (cost: number) => `if((fuel-=${Math.min(cost, costs.budget) + 1})<0&&isDue(at))yield tick;`;

/**
The JavaScript engine is slow to compile a huge function, and a generator saves all its variables at each pause. So a
large procedure is flat throughout, and its cases are spread over parts that share its variables.
*/
export const isLarge = ({stepCount, locals}: Procedure) => stepCount > 2000 || locals.length > 400;

const jumpTo = (entry: number | string) => `{pc=${entry};continue dispatch}`;

/**
Writes the statements of one procedure. Where nothing can jump into a block, it is a JavaScript block or loop. Elsewhere
the code is flat: a run of cases in the procedure's `switch (pc)`. The variable `at` holds the site that is running.
*/
export class StatementWriter {
	/** The code; a procedure that is not large has one part. */
	readonly parts: string[] = [];
	/** The part that holds each entry point, counting from the first. */
	readonly entryParts: number[] = [];
	readonly expressions: ExpressionWriter;
	private readonly code: string[] = [];
	private readonly isSplit: boolean;
	private sitesSoFar = 0;
	private isFlat = true;
	private blockDepth = 0;
	private costAtTick = 0;
	private readonly exits = new Map<Loop, string>();
	private readonly labels = new Map<Label, {entry: number; costAtLabel?: number}>();

	/** `start` is the procedure's first entry point, and `leave` the code that ends it. */
	constructor(private readonly output: Output, private readonly procedure: Procedure, private readonly start: number, private readonly leave: string) {
		this.expressions = new ExpressionWriter(output);
		this.isSplit = isLarge(procedure);
	}

	writeBody(): void {
		this.entryParts.push(0);
		this.writeAll(this.procedure.body ?? []);
		this.parts.push(this.code.join('') + this.leave);
	}

	private writeAll(steps: Step[]): void {
		const {debug, coverage} = this.output.options;
		const watchesStatements = debug === true || coverage === true;
		for (let index = 0; index < steps.length;) {
			const step = steps[index]!;
			const table = watchesStatements ? undefined : tableAt(steps, index);
			const {isFlat} = this;
			const isEntered = table === undefined && (!('hasLabel' in step) || step.hasLabel);
			this.isFlat &&= this.procedure.hasTrap || this.isSplit || isEntered;
			if (table) {
				this.writeTable(table, steps.slice(index, index + table.length));
			} else {
				this.write(step);
			}

			this.isFlat = isFlat;
			index += table?.length ?? 1;
		}
	}

	/** The statements themselves follow, for when one of them has to fail. */
	private writeTable({columns, length}: ConstantTable, steps: Step[]): void {
		const {output} = this;
		const arrays = [...columns.keys()].map(array => output.access(array)).join(',');
		this.block(exit => {
			this.code.push(`if(${output.constant(fillTable)}([${arrays}],${output.constant([...columns.values()])})){${this.procedure.pauses ? tickCheck(length) : ''}${exit}}`);
			for (const step of steps) {
				this.write(step);
			}
		});
	}

	private write(step: Step): void {
		switch (step.kind) {
			case 'if': {
				this.writeChoice(step);

				break;
			}

			case 'loop': {
				this.writeLoop(step);

				break;
			}

			case 'label': {
				const label = this.labelOf(step.label);
				label.costAtLabel = this.expressions.cost;
				this.enter(label.entry);

				break;
			}

			default: {
				this.site(step.line, site => {
					this.code.push(this.simple(step, site));
				});
			}
		}
	}

	private simple(step: Exclude<Step, Choice | Loop>, site: number): string {
		switch (step.kind) {
			case 'do': {
				return `${this.expressions.write(step.node)};`;
			}

			case 'exit': {
				return this.exits.get(step.loop)!;
			}

			case 'leave': {
				return this.leave;
			}

			case 'gosub': {
				return `trap.pushReturn(${site + 1});${this.goTo(step.label)}`;
			}

			case 'return': {
				return tickCheck(costs.budget) + jumpTo('trap.popReturn()');
			}

			case 'on-error': {
				return `trap.arm(${typeof step.handler === 'string' ? handlers[step.handler] : this.labelOf(step.handler).entry});`;
			}

			case 'resume': {
				const {target} = step;
				return jumpTo(typeof target === 'string' ? `trap.resume()+${Number(target === 'next')}` : `(trap.resume(),${this.labelOf(target).entry})`);
			}

			default: {
				return this.goTo(step.label);
			}
		}
	}

	private labelOf(label: Label): {entry: number; costAtLabel?: number} {
		const known = this.labels.get(label) ?? {entry: this.newEntry()};
		this.labels.set(label, known);
		return known;
	}

	private goTo(label: Label): string {
		const {entry, costAtLabel} = this.labelOf(label);
		return (costAtLabel === undefined ? '' : tickCheck(this.expressions.cost - costAtLabel)) + jumpTo(entry);
	}

	private newEntry(): number {
		return this.output.newSite(this.procedure.position.line);
	}

	private enter(entry: number): void {
		this.entryParts[entry - this.start] = this.parts.length;
		this.code.push(`case ${entry}:`);
	}

	private startPart(): void {
		const entry = this.newEntry();
		this.parts.push(`${this.code.join('')}pc=${entry};`);
		this.code.length = 0;
		this.enter(entry);
	}

	/** Writes one statement. Where errors are trapped, `Resume` enters at its site, and `Resume Next` at the next number. */
	private site(line: number, writeInside: (site: number) => void): void {
		const {output, code, expressions, procedure: {hasTrap, name, pauses}} = this;
		if (this.isSplit && ++this.sitesSoFar % sitesInPart === 0) {
			this.startPart();
		}

		const site = output.newSite(line);
		const after = hasTrap ? output.newSite(line) : undefined;
		if (hasTrap) {
			this.enter(site);
		}

		code.push(`\nat=${site};`);
		if (pauses && ++expressions.cost - this.costAtTick > mostCostWithoutTick(this.isSplit)) {
			this.costAtTick = expressions.cost;
			code.push(tickCheck(costs.budget));
		}

		if (name) {
			output.statementSites.push(site);
			code.push((output.options.coverage ? `hits[${site}]++;` : '') + (output.options.debug ? `yield inspector.pause(${line},${site});` : ''));
		}

		writeInside(site);
		if (after !== undefined) {
			this.enter(after);
		}
	}

	/** Hands the body the code that jumps past the block. */
	private block(writeInside: (exit: string) => void): void {
		if (this.isFlat) {
			const end = this.newEntry();
			writeInside(jumpTo(end));
			this.enter(end);
		} else {
			const name = `b${this.blockDepth++}`;
			this.code.push(`${name}:{`);
			writeInside(`break ${name};`);
			this.code.push('}');
			this.blockDepth--;
		}
	}

	/** Hands the body the code that jumps back to its start, and the code that leaves it. Reaching its end leaves it too. */
	private repeatable(writeInside: (again: string, exit: string) => void): void {
		if (this.isFlat) {
			const top = this.newEntry();
			this.enter(top);
			this.block(exit => {
				writeInside(jumpTo(top), exit);
			});
		} else {
			const name = `b${this.blockDepth++}`;
			this.code.push(`${name}:for(;;){`);
			writeInside(`continue ${name};`, `break ${name};`);
			this.code.push('break}');
			this.blockDepth--;
		}
	}

	private unless({node}: Pick<Evaluation, 'node'>, jump: string): void {
		this.code.push(`if(!${this.expressions.write(node)})${jump}`);
	}

	private writeChoice({branches, otherwise}: Choice): void {
		const writeBranch = (branch: Choice['branches'][number], skip: string) => {
			this.site(branch.line, () => {
				this.unless(branch, skip);
			});
			this.writeAll(branch.body);
		};

		// Branches stand side by side, not nested, so that there may be any number of them.
		this.block(exit => {
			for (const branch of branches) {
				if (branch === branches.at(-1) && otherwise.length === 0) {
					writeBranch(branch, exit);
				} else {
					this.block(skip => {
						writeBranch(branch, skip);
						this.code.push(exit);
					});
				}
			}

			this.writeAll(otherwise);
		});
	}

	private writeLoop(loop: Loop): void {
		const {counting} = loop;
		if (counting) {
			// The whole loop is within the site, so `Resume Next` skips a For whose limits fail.
			this.site(loop.line, () => {
				this.code.push(`${this.expressions.write(counting.start)};`);
				this.writeRounds(loop);
			});
		} else {
			this.writeRounds(loop);
		}
	}

	private writeRounds(loop: Loop): void {
		const {counting, before, after} = loop;
		const {expressions, code} = this;
		this.repeatable((again, exit) => {
			const costAtTop = expressions.cost;
			const repeat = () => code.push(tickCheck(expressions.cost - costAtTop), again);
			this.exits.set(loop, exit);
			if (counting) {
				this.unless({node: counting.test}, exit);
			} else if (before) {
				this.site(before.line, () => {
					this.unless(before, exit);
				});
			}

			this.writeAll(loop.body);
			if (counting) {
				this.site(counting.step.line, () => {
					code.push(`${expressions.write(counting.step.node)};`);
					repeat();
				});
			} else if (after) {
				this.site(after.line, () => {
					this.unless(after, exit);
					repeat();
				});
			} else {
				repeat();
			}
		});
	}
}
