import {settlePausing} from '../checker/pausing.js';
import {
	type CheckedModule, costs, hasLabel, type Procedure, type Variable,
} from '../checker/tree.js';
import {initialValue} from '../runtime/arrays.js';
import type {Routine} from '../runtime/driver.js';
import {Inspector} from '../runtime/inspector.js';
import type {Run} from '../runtime/run.js';
import {Trap} from '../runtime/trap.js';
import {isAggregate, isText} from '../types.js';
import {Output} from './output.js';
import {StatementWriter} from './statements.js';

/** A generator saves all its JavaScript variables at each pause, so those beyond this number go into an array. */
const mostLocals = 150;

function initialCode(output: Output, {type, isCell}: Variable): string {
	const isShared = !isAggregate(type) && (!isText(type) || type.kind === 'String');
	const value = isShared ? output.constant(initialValue(type)) : `${output.constant(initialValue)}(${output.constant(type)})`;
	return isCell ? `{value:${value}}` : value;
}

const declarations = (output: Output, variables: Variable[]) => variables.map(variable => `var ${output.nameOf(variable)}=${initialCode(output, variable)};`).join('');

function localDeclarations(output: Output, {locals, parameters}: Procedure): string {
	const own = locals.filter(variable => variable.storage === 'local');
	const spilled = own.slice(mostLocals);
	for (const [index, variable] of spilled.entries()) {
		output.rename(variable, `more[${index}]`);
	}

	const copies = parameters.filter(({variable}) => variable.storage === 'by-value' && variable.isCell).map(({variable}) => output.nameOf(variable));
	return copies.map(name => `${name}={value:${name}};`).join('')
		+ declarations(output, own.slice(0, mostLocals))
		+ (spilled.length > 0 ? `var more=[${spilled.map(variable => initialCode(output, variable)).join(',')}];` : '');
}

function procedureCode(output: Output, procedure: Procedure): string {
	const {name, position, result, locals, hasTrap, pauses, body = []} = procedure;
	const parameters = procedure.parameters.map(({variable}) => variable);
	const start = output.newSite(position.line);
	const setUp = localDeclarations(output, procedure);
	const leave = `return ${result ? output.access(result) : ''};`;
	const writer = new StatementWriter(output, procedure, leave);
	writer.writeAll(body);

	let code = writer.code.join('') + leave;
	if (hasTrap) {
		const recover = `catch(error){pc=trap.recover(error,at);${writer.tickCheck(costs.budget)}}`;
		code = `var trap=new ${output.constant(Trap)}(run),pc=at;dispatch:for(;;)try{switch(pc){case ${start}:${code}}}${recover}`;
	} else if (hasLabel(body)) {
		code = `var pc=at;dispatch:for(;;)switch(pc){case ${start}:${code}}`;
	}

	if (output.options.debug && name) {
		code = `inspector.enter(${output.constant(name)},${output.watched([...parameters, ...locals])});try{${code}}finally{inspector.leave()}`;
	}

	const {cost, convertedCount} = writer.expressions;
	const entryCost = locals.some(({type, storage}) => isAggregate(type) && storage === 'local') ? costs.budget : cost + procedure.stepCount;
	const temporaries = Array.from({length: convertedCount}, (_, index) => `,c${index}`).join('');
	return `function${pauses ? '*' : ''} ${output.nameOf(procedure)}(${parameters.map(variable => output.nameOf(variable)).join(',')}){`
		+ `var at=${start},t${temporaries};${pauses ? writer.tickCheck(entryCost) : `fuel-=${Math.min(entryCost, costs.budget)};`}`
		+ `try{${setUp}\n${code}}catch(error){throw run.locate(error,at)}${pauses ? 'finally{run.leave(at)}' : ''}}\n`;
}

/** Makes fresh globals, and gives the routine of `Main`. Hits are counted by site. */
type Start = (run: Run, hits?: Float64Array) => Routine;

export type Generated = Pick<Output, 'siteLines' | 'statementSites'> & {
	/** Has the JavaScript engine compile the code, which a mere check does not need. */
	load(): Start | undefined;
};

export function generate({globals, statics, procedures, main}: CheckedModule, options: Output['options']): Generated {
	const output = new Output(options);
	// Site 0 is blamed for what fails before any statement runs. No handler is 0 either.
	output.newSite(main?.position.line ?? 1);
	for (const procedure of procedures) {
		procedure.pauses ||= procedure === main || options.debug === true;
	}

	settlePausing(procedures);
	const parts = [
		`var fuel=${costs.budget};`,
		declarations(output, [...globals, ...statics]),
		options.debug ? `var inspector=new ${output.constant(Inspector)}(run.lines,${output.watched(globals)});` : '',
		...procedures.map(procedure => procedureCode(output, procedure)),
	];
	const {siteLines, statementSites, pool} = output;
	const code = main && `'use strict';${output.poolDeclarations()}return (function(run,hits){${parts.join('')}return ${output.nameOf(main)}()})`;
	return {
		siteLines,
		statementSites,
		// eslint-disable-next-line no-new-func -- Running generated code is this module's purpose; Output says why it is safe.
		load: () => code === undefined ? undefined : (new Function('pool', code) as (values: unknown[]) => Start)(pool),
	};
}
