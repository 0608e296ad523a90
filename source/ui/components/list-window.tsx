import {pressKey} from '../../client/actions/keys/press-key.js';
import type {ListWindow as OpenList} from '../../client/state/windows/list-window.js';
import {ListView} from '../list/list-view.js';
import {Lines} from './lines.js';
import type {ViewProps} from './view-props.js';
import {windowMouse} from './window-mouse.js';

/** Search results, a save file, or the records of a MARC file. */
export function ListWindow({workspace, size, list}: ViewProps & {readonly list: OpenList}) {
	const view = ListView.of(list);
	const onMouse = windowMouse(workspace, event => {
		if (view.mouse(event) && event.mouse === 'double') {
			workspace.run(pressKey(workspace.client, {chord: 'Enter'}));
		}
	});

	return <Lines lines={view.draw(size, workspace.windowHasFocus)} onMouse={onMouse}/>;
}
