import {whyDisabled} from '../../client/actions/action.js';
import type {Client, Notice} from '../../client/state/client.js';
import {openMenus} from '../../client/actions/keys/menus.js';
import {withCommas} from '../../system/counts.js';
import {
	blank, fitLine, lineWidth, span, spread, widest, type Line,
} from '../draw/line.js';
import {wrapToFit} from '../draw/text.js';
import type {Workspace} from '../workspace.js';
import {shortMacroName} from './action-hints.js';
import {cursorHelp} from './cursor-help.js';

const mostLines = 3;

function position({editor, listWindow: list, isInsertMode}: Client): string {
	if (editor) {
		const {row, column} = editor.position;
		return `Row ${row}  Col ${column}  ${isInsertMode ? 'INS' : 'OVR'}`;
	}

	const marked = list && list.marked.size > 0 ? `${withCommas(list.marked.size)} marked  ` : '';
	return list ? `${marked}${withCommas(Math.min(list.current + 1, list.length))} of ${withCommas(list.length)}` : '';
}

/** What the highlighted menu item does, or why it cannot be used. */
function menuHelp(client: Client): Line {
	const {action} = openMenus(client.menuPath).at(-1)?.[client.menuPath.at(-1) ?? 0] ?? {};
	const reason = action && whyDisabled(action, client);
	return [span(reason ?? action?.help ?? '', reason ? 'warning' : 'plain')];
}

function noticeLines({kind, text}: Notice, width: number): Line[] {
	return wrapToFit(text, width, mostLines).map(line => [span(line, kind === 'problem' ? 'error' : 'strong')]);
}

/** When the two names do not fit, the field's gives way first: the subfield's is less likely to be known. */
function helpLine({editor}: Client, width: number): Line {
	const {whole, part} = editor ? cursorHelp(editor) : {whole: [], part: []};
	return [...fitLine(whole, Math.min(lineWidth(whole), Math.max(width - lineWidth(part), 20))), ...part];
}

/** One line. A notice too long for its left part gets lines of its own above. */
export function drawStatus({client, runner, badges, focusedPanel}: Workspace, width: number): Line[] {
	if (client.menuPath.length > 0) {
		return [fitLine([blank(1), ...menuHelp(client)], width)];
	}

	const [macro] = client.runningMacros;
	const activity = macro ? [span(`${runner.state === 'held' ? 'Paused' : 'Running'} ${shortMacroName(macro.name)}`, 'warning')] : [];
	const signs = [...badges.map(badge => badge()), activity].flatMap(sign => sign.length > 0 ? [blank(2), ...sign] : []);
	const panelStatus = focusedPanel?.status?.();
	const right = [...signs, span(panelStatus ? ' ' : `  ${position(client)} `)];
	const room = Math.max(10, width - lineWidth(right) - 1);
	const notice = client.notice ? noticeLines(client.notice, width - 2) : [];
	const isShort = notice.length === 1 && widest(notice) <= room;
	const above = isShort ? [] : notice.map(line => [blank(1), ...line]);
	return [...above, spread([blank(1), ...isShort ? notice.flat() : panelStatus ?? helpLine(client, room)], right, width)];
}
