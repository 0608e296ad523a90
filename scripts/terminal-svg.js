// Draws what a terminal emulator shows as an SVG picture. Borders are drawn as lines, so that they join in any font.
const cell = {width: 9, height: 19};
const margin = 14;

const schemes = {
	dark: {background: '#16181d', foreground: '#d8dce3'},
	light: {background: '#ffffff', foreground: '#1f2328'},
};

/** The arms of each box-drawing character: up, right, down, left. */
const arms = {
	'─': 'rl', '│': 'ud', '┃': 'ud', '┌': 'rd', '┐': 'dl', '└': 'ur', '┘': 'ul', '╭': 'rd', '╮': 'dl', '╰': 'ur', '╯': 'ul', '├': 'urd', '┤': 'udl',
};

/** The color cube and the grays of xterm's palette. The first 16 entries are the user's own, and we use only their gray. */
function paletteColor(index) {
	if (index < 16) {
		return '#808080';
	}

	const level = step => step === 0 ? 0 : 55 + (step * 40);
	const parts = index >= 232 ? [0, 0, 0].map(() => 8 + ((index - 232) * 10)) : [36, 6, 1].map(unit => level(Math.floor((index - 16) / unit) % 6));
	return `#${parts.map(part => part.toString(16).padStart(2, '0')).join('')}`;
}

function styleOf(source, {foreground, background}) {
	const colors = [source.isFgDefault() ? foreground : paletteColor(source.getFgColor()), source.isBgDefault() ? background : paletteColor(source.getBgColor())];
	const [fill, behind] = source.isInverse() ? colors.toReversed() : colors;
	const extras = [source.isBold() && ' font-weight="bold"', source.isDim() && ' opacity=".55"'];
	return {
		fill, behind, isUnderlined: Boolean(source.isUnderline()), extras: extras.filter(Boolean).join(''),
	};
}

/** A row as runs of cells that look alike. */
function runsOf(line, scheme) {
	const runs = [];
	for (let x = 0; x < line.length; x++) {
		const source = line.getCell(x);
		const style = styleOf(source, scheme);
		if (JSON.stringify(style) !== JSON.stringify(runs.at(-1)?.style)) {
			runs.push({style, x, cells: []});
		}

		runs.at(-1).cells.push({x, text: source.getChars()});
	}

	return runs;
}

function borderPath({x, text}, y) {
	const [middleX, middleY] = [(x + 0.5) * cell.width, Math.floor((y + 0.5) * cell.height) + 0.5];
	const ends = {
		u: `${middleX} ${y * cell.height}`, d: `${middleX} ${(y + 1) * cell.height}`, l: `${x * cell.width} ${middleY}`, r: `${(x + 1) * cell.width} ${middleY}`,
	};
	const [first, second] = arms[text];
	return '╭╮╰╯'.includes(text) ? `M${ends[first]}Q${middleX} ${middleY} ${ends[second]}` : [...arms[text]].map(arm => `M${middleX} ${middleY}L${ends[arm]}`).join('');
}

function drawRun({style: {fill, behind, isUnderlined, extras}, x, cells}, y, scheme) {
	const box = (top, height, color) => `<rect x="${x * cell.width}" y="${(y * cell.height) + top}" width="${cells.length * cell.width}" height="${height}" fill="${color}"/>`;
	const borders = cells.filter(({text}) => text in arms);
	const letters = cells.filter(({text}) => text.trim() !== '' && !(text in arms));
	const drawLetter = letter => `<tspan x="${letter.x * cell.width}">${letter.text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</tspan>`;
	return [
		behind !== scheme.background && box(0, cell.height, behind),
		isUnderlined && box(cell.height - 3, 1, fill),
		borders.length > 0 && `<path d="${borders.map(border => borderPath(border, y)).join('')}" fill="none" stroke="${fill}" stroke-width="${borders[0].text === '┃' ? 3 : 1}"${extras}/>`,
		letters.length > 0 && `<text y="${(y * cell.height) + 14}" fill="${fill}"${extras}>${letters.map(letter => drawLetter(letter)).join('')}</text>`,
	].filter(Boolean).join('');
}

export function terminalSvg(emulator, schemeName = 'dark') {
	const scheme = schemes[schemeName];
	const [width, height] = [(emulator.cols * cell.width) + (2 * margin), (emulator.rows * cell.height) + (2 * margin)];
	const rows = Array.from({length: emulator.rows}, (_, y) => runsOf(emulator.buffer.active.getLine(y), scheme).map(run => drawRun(run, y, scheme)).join(''));
	return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="${width}" height="${height}" rx="8" fill="${scheme.background}"/>
<g transform="translate(${margin} ${margin})" font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="15">
${rows.join('\n')}
</g>
</svg>
`;
}
