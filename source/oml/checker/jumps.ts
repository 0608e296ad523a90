// Labels, and the statements that leave the straight path.
import type {Name, Statement} from '../parser/syntax.js';
import {quoted, type Scope} from './scope.js';
import type {Label, Step} from './tree.js';

type Jump = Statement & {kind: 'exit' | 'goto' | 'gosub' | 'return' | 'on-error' | 'resume'};

export function labelNamed(scope: Scope, name: Name): Label {
	const entry = scope.labels.get(name.id) ?? {label: {isDefined: false}, firstUse: name};
	scope.labels.set(name.id, entry);
	scope.module.names?.use(entry.label, name);
	return entry.label;
}

export function reportMissingLabels(scope: Scope): void {
	const definedNames = () => [...scope.labels.values()].filter(({label}) => label.isDefined).map(({firstUse}) => firstUse.text);
	for (const {label, firstUse} of scope.labels.values()) {
		if (!label.isDefined) {
			const shown = /^\d/.test(firstUse.text) ? firstUse.text : quoted(firstUse);
			scope.error(firstUse, `There is no label ${shown} in this procedure${scope.suggestionAmong(firstUse.id, definedNames)}`, firstUse.id);
		}
	}
}

const bareStatements = new Set(['beep', 'close', 'doevents', 'randomize', 'reset', 'stop']);

/** `Beep: Beep` looks like a label. It is a call if nothing jumps to it. */
export function isCallLikeLabel(scope: Scope, {id}: Name): boolean {
	const meaning = scope.lookUp(id);
	const isCallable = meaning ? meaning.kind === 'procedure' && meaning.procedure.parameters.length === 0 : bareStatements.has(id);
	return isCallable && !scope.jumpTargets.has(id);
}

function bindExit(scope: Scope, statement: Jump & {kind: 'exit'}): Step {
	const {line, what} = statement;
	const word = what.charAt(0).toUpperCase() + what.slice(1);
	if (what === 'sub' || what === 'function') {
		if ((what === 'function') !== Boolean(scope.procedure?.result)) {
			scope.warn(statement, `Connexion takes Exit ${word} only in a ${word}`);
		}

		return {kind: 'leave', line};
	}

	const open = scope.openLoops.findLast(loop => loop.what === what);
	if (!open) {
		scope.error(statement, `Exit ${word} is not within a ${word} loop`);
	} else if (what === 'while') {
		scope.warn(statement, 'Connexion lacks Exit While: use Do While and Exit Do');
	}

	return open ? {kind: 'exit', line, loop: open.loop} : {kind: 'leave', line};
}

export function bindJump(scope: Scope, statement: Jump): Step {
	const {line} = statement;
	if (statement.kind === 'exit') {
		return bindExit(scope, statement);
	}

	if (statement.kind === 'goto') {
		const label = labelNamed(scope, statement.label);
		// Only a jump backward can close a cycle.
		if (label.isDefined) {
			scope.markPausing();
		}

		return {kind: 'goto', line, label};
	}

	scope.procedure!.hasTrap = true;
	scope.markPausing();
	switch (statement.kind) {
		case 'on-error': {
			return {kind: 'on-error', line, handler: typeof statement.handler === 'string' ? statement.handler : labelNamed(scope, statement.handler)};
		}

		case 'resume': {
			return {kind: 'resume', line, target: typeof statement.target === 'string' ? statement.target : labelNamed(scope, statement.target)};
		}

		case 'return': {
			return {kind: 'return', line};
		}

		default: {
			return {kind: 'gosub', line, label: labelNamed(scope, statement.label)};
		}
	}
}
