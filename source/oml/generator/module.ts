import {settlePausing} from '../checker/pausing.js';
import {type CheckedModule, costs} from '../checker/tree.js';
import type {Routine} from '../runtime/driver.js';
import {Inspector} from '../runtime/inspector.js';
import type {Run} from '../runtime/run.js';
import type {Pause} from '../task.js';
import {Output} from './output.js';
import {declarations, procedureCode} from './procedures.js';
import {isLarge} from './statements.js';

const tick: Pause = {kind: 'tick'};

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
		procedure.pauses ||= procedure === main || options.debug === true || isLarge(procedure);
	}

	settlePausing(procedures);
	const parts = [
		`var tick=${output.constant(tick)},fuel=${costs.budget};function isDue(at){fuel=${costs.budget};return run.isTickDue(at)}`,
		...procedures.map(procedure => procedureCode(output, procedure)),
		options.debug ? `var inspector=new ${output.constant(Inspector)}(run.lines,${output.watched(globals)});` : '',
		declarations(output, [...globals, ...statics]),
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
