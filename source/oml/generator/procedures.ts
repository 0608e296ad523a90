import {
	costs, hasLabel, type Procedure, type Variable,
} from '../checker/tree.js';
import {initialValue} from '../runtime/arrays.js';
import {Trap} from '../runtime/trap.js';
import {isAggregate} from '../types.js';
import type {Output} from './output.js';
import {isLarge, StatementWriter, tickCheck} from './statements.js';

function initialCode(output: Output, {type, isCell}: Variable): string {
	const isShared = !isAggregate(type) && type.kind !== 'FixedString';
	const value = isShared ? output.constant(initialValue(type)) : `${output.constant(initialValue)}(${output.constant(type)})`;
	return isCell ? `{value:${value}}` : value;
}

/** Code for each of the variables that the code so far has used, from its name and the code for its first value. */
export function forEachUsed(output: Output, variables: Variable[], codeFor: (name: string, initial: string) => string): string {
	return variables.map(variable => output.isUsed(variable) ? codeFor(output.nameOf(variable), initialCode(output, variable)) : '').join('');
}

/** The statements, within whatever lets them jump and recover from errors. */
function bodyCode(output: Output, procedure: Procedure, start: number): {code: string; writer: StatementWriter} {
	const {result, hasTrap, body = []} = procedure;
	const isSplit = isLarge(procedure);
	const finish = `return ${result ? output.access(result) : ''};`;
	const writer = new StatementWriter(output, procedure, start, isSplit ? '{pc=0;return}' : finish);
	writer.writeBody();
	const parts = writer.parts.map((part, index) => `switch(pc){${index === 0 ? `case ${start}:` : ''}${part}`);
	const guarded = (code: string) => hasTrap ? `try{${code}}catch(error){pc=trap.recover(error,at);${tickCheck(costs.budget)}}` : code;
	const state = `var pc=at${hasTrap ? `,trap=new ${output.constant(Trap)}(run)` : ''};`;
	if (isSplit) {
		// The engine sees a part only when it is reached. It returns when the place to go on from is not its own.
		const sources = output.constant(parts.map(part => `(function*(){dispatch:for(;;)${part}default:return}})`));
		const runPart = `part=${output.constant(writer.entryParts)}[pc-${start}];yield(parts[part]??=eval(${sources}[part]))();`;
		return {writer, code: `${state}var parts=[],part;while(pc){${guarded(runPart)}}${finish}`};
	}

	return {writer, code: hasTrap || hasLabel(body) ? `${state}dispatch:for(;;)${guarded(`${parts[0]}}`)}` : writer.parts[0]!};
}

/** A function, or a generator if the procedure can pause. It stamps an error with the site that raised it. */
export function procedureCode(output: Output, procedure: Procedure): string {
	const {name, position, pauses, stepCount} = procedure;
	const parameters = procedure.parameters.map(({variable}) => variable);
	const locals = procedure.locals.filter(({storage}) => storage === 'local');
	const start = output.newSite(position.line);
	const {code, writer: {expressions: {cost, convertedCount}}} = bodyCode(output, procedure, start);
	const body = output.options.debug && name
		? `inspector.enter(${output.constant(name)},${output.watched([...parameters, ...procedure.locals])});try{${code}}catch(error){throw inspector.fail(error)}finally{inspector.leave()}`
		: code;
	const ownCells = parameters.filter(({storage, isCell}) => storage === 'by-value' && isCell).map(variable => `${output.nameOf(variable)}={value:${output.nameOf(variable)}};`);
	const entryCost = Math.min(costs.budget, locals.some(({type}) => isAggregate(type)) ? costs.budget : cost + stepCount);
	const declarations = forEachUsed(output, locals, (local, initial) => `var ${local}=${initial};`);
	const temporaries = Array.from({length: convertedCount}, (_, index) => `,c${index}`).join('');
	return `function${pauses ? '*' : ''} ${output.nameOf(procedure)}(${parameters.map(variable => output.nameOf(variable)).join(',')}){`
		+ `var at=${start},t${temporaries};try{${pauses ? tickCheck(entryCost) : `fuel-=${entryCost};`}${ownCells.join('')}${declarations}${body}}`
		+ `catch(error){throw run.locate(error,at)}${pauses ? 'finally{run.leave(at)}' : ''}}\n`;
}
