import {Box} from 'ink';
import TextInput from 'ink-text-input';
import {floatOver} from '../draw/float.js';
import {restyle, widest} from '../draw/line.js';
import type {Panel} from '../panels/panel.js';
import type {MouseEvent} from '../terminal/input-decoder.js';
import {Overlay} from './lines.js';
import type {ViewProps} from './view-props.js';

export function FloatingPanel({workspace, size, panel}: ViewProps & {readonly panel: Panel}) {
	const lines = panel.draw(size);
	const width = widest(lines);
	const corner = {x: Math.floor((size.width - width) / 2), y: Math.floor((size.height - lines.length) / 2)};
	const {emptyBox} = panel;
	const onMouse = (event: MouseEvent) => {
		const [x, y] = [event.x - corner.x, event.y - corner.y];
		if (event.mouse === 'press' && (x < 0 || y < 0 || x >= width || y >= lines.length)) {
			workspace.close(panel);
		} else {
			panel.mouse?.({...event, x, y});
		}
	};

	return (
		<>
			<Overlay height={size.height} draw={under => floatOver(under.map(line => restyle(line, {role: 'disabled'})), lines, corner)} onMouse={onMouse}/>
			{emptyBox
				? (
					<Box position='absolute' marginLeft={corner.x + emptyBox.x} marginTop={corner.y + emptyBox.y} width={emptyBox.width} height={1} overflow='hidden'>
						<TextInput value='' placeholder={emptyBox.placeholder} focus={false} onChange={() => undefined}/>
					</Box>
				)
				: null}
		</>
	);
}
