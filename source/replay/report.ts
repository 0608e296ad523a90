// A run's result as plain data: what `cnx run --json` prints and the library returns.
import {noWindow} from '../client/state/windows/item-types.js';
import type {Content} from '../editor/content.js';
import {elementValue} from '../editor/fixed.js';
import {fixedLayout, formatOf} from '../marc/fixed-field.js';
import type {Outcome} from './replay.js';
import type {RunReport} from './public-types.js';

export function fixedValues(content: Content): Record<string, string> {
	return Object.fromEntries(fixedLayout(formatOf(content.leader)).elements.map(element => [element.label, elementValue(content, element)]));
}

export const rowTexts = ({rows}: Content): string[] => rows.map(({text}) => text);

export function reportOf({failure, client, answerer, problems}: Outcome): RunReport {
	const {editor} = client;
	return {
		status: failure?.status ?? 'ok',
		...failure && {
			error: {
				number: failure.number, line: failure.place?.line, message: failure.message, macro: failure.place?.source.name,
			},
		},
		messages: answerer.messages,
		dialogs: answerer.dialogs,
		effects: client.effects,
		warnings: problems,
		itemType: client.windows.top?.itemType ?? noWindow,
		rows: editor ? rowTexts(editor.content) : [],
		fixed: editor ? fixedValues(editor.content) : {},
		cursor: editor?.position ?? {row: 0, column: 0},
		clipboard: client.clipboard.text,
	};
}
