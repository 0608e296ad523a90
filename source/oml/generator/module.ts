import {settlePausing} from '../checker/pausing.js';
import {type CheckedModule, costs} from '../checker/tree.js';
import type {Routine} from '../runtime/driver.js';
import {Inspector} from '../runtime/inspector.js';
import type {Run} from '../runtime/run.js';
import type {Pause} from '../../task/task.js';
import {Output} from './output.js';
import {forEachUsed, procedureCode} from './procedures.js';
import {isLarge} from './statements.js';

const tick: Pause = {kind: 'tick'};

/**
The procedures and the variables that they share. It serves one run at a time, but any number in turn: making generator
functions anew for each record would take much of a replay's time.
*/
export type Instance = {
	/** Makes fresh globals, and gives the routine of `Main`. Hits are counted by site. */
	start(run: Run, hits?: Float64Array): Routine;
	/** Lets go of all that the run held. */
	release(): void;
};

export type Generated = Pick<Output, 'siteLines' | 'statementSites'> & {
	code: string;
	/** Absent if there is no `Main`. Only now does the JavaScript engine see the code, which a mere check does not need. */
	instantiate?: () => Instance;
};

function instanceCode(output: Output, {globals, statics, procedures, main}: CheckedModule): string {
	const functions = procedures.map(procedure => procedureCode(output, procedure)).join('');
	const inspector = output.options.debug ? `inspector=new ${output.constant(Inspector)}(run.lines,${output.watched(globals)});` : '';
	const shared = [...globals, ...statics];
	return `var tick=${output.constant(tick)},run,hits,inspector,fuel${forEachUsed(output, shared, name => `,${name}`)};
		function isDue(at){fuel=${costs.budget};return run.isTickDue(at)}
		${functions}
		return{
			start(newRun,newHits){
				run=newRun;hits=newHits;fuel=${costs.budget};${inspector}${forEachUsed(output, shared, (name, initial) => `${name}=${initial};`)}
				return ${main ? `${output.nameOf(main)}()` : ''}
			},
			release(){run=hits=inspector=undefined;${forEachUsed(output, shared, name => `${name}=0;`)}}
		}`;
}

function instantiate(code: string, pool: unknown[]): Instance {
	// eslint-disable-next-line no-new-func, @typescript-eslint/no-unsafe-type-assertion -- Running generated code is the purpose; Output says why it is safe.
	return (new Function('pool', code) as (values: unknown[]) => Instance)(pool);
}

export function generate(module: CheckedModule, options: Output['options'], output = new Output(options)): Generated {
	const {procedures, main} = module;
	// Site 0 is blamed for what fails before any statement runs. No handler is 0 either.
	output.newSite(main?.position.line ?? 1);
	for (const procedure of procedures) {
		procedure.pauses ||= procedure === main || options.debug === true || isLarge(procedure);
	}

	settlePausing(procedures);
	const body = instanceCode(output, module);
	const code = `'use strict';${output.poolDeclarations()}${body}`;
	const {siteLines, statementSites, pool} = output;
	return {
		code, siteLines, statementSites, instantiate: main && (() => instantiate(code, pool)),
	};
}
