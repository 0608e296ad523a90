// Ink lays out each frame, but never meets the real terminal: left to itself it clears the screen for a
// frame of full height, draws nothing until the end when CI is set, and gives F-keys no name.
import {PassThrough, Writable} from 'node:stream';
import {render, type Instance, type RenderOptions} from 'ink';
import {App} from '../components/app.js';
import {StageContext} from '../components/lines.js';
import {Stage} from '../components/stage.js';
import {toAnsi, type Point} from '../draw/line.js';
import {toColumn, type Terminal} from '../terminal/terminal.js';
import type {Workspace} from '../workspace.js';

export class Renderer {
	private readonly stage = new Stage();
	private ink: Instance | undefined;
	private isStale = true;
	private frame = '';

	constructor(private readonly workspace: Workspace, private readonly terminal: Terminal, private readonly onError: (error: unknown) => void) {}

	invalidate(): void {
		this.isStale = true;
	}

	paint(): void {
		this.render();
		// What Ink wrote itself, such as a placeholder, goes over the stage's row from its own column.
		const written = this.frame.split('\n').map(row => row.replace(/^ *(?=.)/, ({length}) => toColumn(length)));
		const rows = this.stage.rows.map((line, y) => toAnsi(line) + (written[y] ?? ''));
		this.terminal.paint(rows, this.stage.cursor);
	}

	/** What is at a cell now, even if keys have changed it since the last paint. */
	targetAt(point: Point): ReturnType<Stage['at']> {
		this.render();
		return this.stage.at(point);
	}

	close(): void {
		this.ink?.unmount();
	}

	private render(): void {
		if (!this.isStale) {
			return;
		}

		this.isStale = false;
		this.stage.clear(this.terminal.size.height);
		const tree = <StageContext value={this.stage}><App workspace={this.workspace} size={this.terminal.size}/></StageContext>;
		if (this.ink) {
			this.ink.rerender(tree);
			return;
		}

		const output = new Writable({
			decodeStrings: false,
			write: (frame: string, _, done) => {
				this.frame = frame;
				done();
			},
		});
		Object.defineProperty(output, 'columns', {get: () => this.terminal.size.width});
		// eslint-disable-next-line @typescript-eslint/no-unsafe-type-assertion -- Ink uses no more of a terminal's streams than these have.
		const streams = {stdout: output, stdin: new PassThrough()} as unknown as Pick<RenderOptions, 'stdout' | 'stdin'>;
		// In its debug mode Ink writes each whole frame at once.
		this.ink = render(tree, {
			...streams, debug: true, patchConsole: false, exitOnCtrlC: false, isScreenReaderEnabled: false,
		});
		this.ink.waitUntilExit().catch(this.onError);
	}
}
