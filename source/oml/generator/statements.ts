import {
	type Action, type Choice, costs, type Label, type Loop, type Procedure, type Step,
} from '../checker/tree.js';
import type {Pause} from '../task.js';
import {handlers} from '../runtime/trap.js';
import {ExpressionWriter} from './expressions.js';
import type {Output} from './output.js';

const tick: Pause = {kind: 'tick'};

/** Even code without loops offers a tick after this much. */
const mostCostWithoutTick = 8 * costs.budget;

const jumpTo = (entry: number | string) => `{pc=${entry};continue dispatch}`;

/**
Writes the statements of one procedure. Where nothing can jump into a block, it is a JavaScript block or loop. Elsewhere
the code is flat: a run of cases in the procedure's `switch (pc)`. The variable `at` holds the site that is running.
*/
export class StatementWriter {
	readonly code: string[] = [];
	readonly expressions: ExpressionWriter;
	private isFlat = true;
	private blockDepth = 0;
	private costAtTick = 0;
	private readonly exits = new Map<Loop, string>();
	private readonly labels = new Map<Label, {entry: number; costAtLabel?: number}>();

	/** `leave` is the code that returns from the procedure. */
	constructor(private readonly output: Output, private readonly procedure: Procedure, private readonly leave: string) {
		this.expressions = new ExpressionWriter(output);
	}

	writeAll(steps: Step[]): void {
		for (const step of steps) {
			const {isFlat} = this;
			this.isFlat &&= this.procedure.hasTrap || !('hasLabel' in step) || step.hasLabel;
			this.write(step);
			this.isFlat = isFlat;
		}
	}

	/** Code that charges for some work, and looks at the clock when the budget is spent. */
	tickCheck(cost: number): string {
		return `if((fuel-=${Math.min(cost, costs.budget) + 1})<0&&(fuel=${costs.budget},run.isTickDue(at)))yield ${this.output.constant(tick)};`;
	}

	private write(step: Step): void {
		if (step.kind === 'if') {
			this.writeChoice(step);
		} else if (step.kind === 'loop') {
			this.writeLoop(step);
		} else if (step.kind === 'label') {
			const label = this.labelOf(step.label);
			label.costAtLabel = this.expressions.cost;
			this.code.push(`case ${label.entry}:`);
		} else {
			this.site(step.line, site => this.code.push(this.simple(step, site)));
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
				return this.tickCheck(costs.budget) + jumpTo('trap.popReturn()');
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
		return (costAtLabel === undefined ? '' : this.tickCheck(this.expressions.cost - costAtLabel)) + jumpTo(entry);
	}

	private newEntry(): number {
		return this.output.newSite(this.procedure.position.line);
	}

	/** Writes one statement. Where errors are trapped, `Resume` enters at its site, and `Resume Next` at the next number. */
	private site(line: number, writeBody: (site: number) => void): void {
		const {output, code, expressions, procedure: {hasTrap, name, pauses}} = this;
		const site = output.newSite(line);
		const after = hasTrap ? output.newSite(line) : undefined;
		code.push(hasTrap ? `case ${site}:at=${site};` : `at=${site};`);
		if (pauses && ++expressions.cost - this.costAtTick > mostCostWithoutTick) {
			this.costAtTick = expressions.cost;
			code.push(this.tickCheck(costs.budget));
		}

		if (name) {
			output.statementSites.push(site);
			code.push((output.options.coverage ? `hits[${site}]++;` : '') + (output.options.debug ? `yield inspector.pause(${line});` : ''));
		}

		writeBody(site);
		code.push(after === undefined ? '\n' : `case ${after}:\n`);
	}

	/** Hands the body the code that jumps past the block. */
	private block(writeBody: (exit: string) => void): void {
		if (this.isFlat) {
			const end = this.newEntry();
			writeBody(jumpTo(end));
			this.code.push(`case ${end}:`);
		} else {
			const name = `b${this.blockDepth++}`;
			this.code.push(`${name}:{`);
			writeBody(`break ${name};`);
			this.code.push('}');
			this.blockDepth--;
		}
	}

	/** Hands the body the code that jumps back to its start, and the code that leaves it. Reaching its end leaves it too. */
	private repeatable(writeBody: (again: string, exit: string) => void): void {
		if (this.isFlat) {
			const top = this.newEntry();
			this.code.push(`case ${top}:`);
			this.block(exit => {
				writeBody(jumpTo(top), exit);
			});
		} else {
			const name = `b${this.blockDepth++}`;
			this.code.push(`${name}:for(;;){`);
			writeBody(`continue ${name};`, `break ${name};`);
			this.code.push('break}');
			this.blockDepth--;
		}
	}

	private unless({node}: Pick<Action, 'node'>, jump: string): void {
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
			const repeat = () => code.push(this.tickCheck(expressions.cost - costAtTop), again);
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
				this.site(counting.step.line, () => code.push(`${expressions.write(counting.step.node)};`) && repeat());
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
