import {DialogStack} from '../../source/oml/dialog/index.js';

/** A control as OML defines it: `control('CheckBox', [10, 22, 100, 12], 'Local', '&Local')`. An array is a list's items. */
export function control(kind, [x, y, width, height], id, content) {
	return {
		kind, id, box: {
			x, y, width, height,
		}, ...(Array.isArray(content) ? {items: content} : {text: content}),
	};
}

/** Controls without coordinates, as `[kind, id, content]`, one under another. */
export function column(...controls) {
	return controls.map(([kind, id, content], index) => kind.endsWith('Group') ? {kind, id} : control(kind, [10, index * 14, 100, 12], id, content));
}

/** The events of chords such as `Tab` and `Alt+L`. Text in an array is typed, and an event stands for itself. */
export function eventsOf(...inputs) {
	return inputs.flatMap(input => {
		if (Array.isArray(input)) {
			return [...input[0]].map(text => ({kind: 'key', key: {chord: 'Text', text}}));
		}

		return typeof input === 'string' ? {kind: 'key', key: {chord: input}} : input;
	});
}

/** Starts a task, and gives the means to send events to whichever dialog it has open. */
export function drive(task) {
	let step = task.next();
	return {
		get dialog() {
			return step.done ? undefined : step.value.dialog;
		},
		get result() {
			return step.done ? step.value : undefined;
		},
		send(...inputs) {
			for (const event of eventsOf(...inputs)) {
				step = task.next(event);
			}

			return this;
		},
	};
}

/** A task that shows a form. `react(dialog, id, action, supplement)` is its dialog function, and may give a task. */
export function form(controls, {react, values = new Map(), width = 120, height = 100} = {}) {
	const stack = new DialogStack();
	function * handler(...parameters) {
		const result = react(stack.current, ...parameters);
		return (typeof result === 'object' ? yield * result : result) ?? 0;
	}

	return stack.show({
		caption: 'Test', width, height, controls,
	}, values, react && handler);
}
