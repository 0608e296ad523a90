/** Nothing else runs meanwhile, so it suits only short waits. */
export function pauseThread(milliseconds: number): void {
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
