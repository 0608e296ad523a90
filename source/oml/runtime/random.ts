const modulus = 2 ** 24;

/** The 24-bit linear congruential generator of classic Basic. */
export class Random {
	private state = 0;

	constructor(private readonly fixedSeed?: number) {
		this.reseed();
	}

	get last(): number {
		return this.state / modulus;
	}

	/** With no seed given, a replay's own keeps the run repeatable. */
	reseed(seed = this.fixedSeed ?? Math.random()): void {
		const [low = 0, high = 0] = new Uint32Array(Float64Array.of(seed).buffer);
		this.state = Math.imul(low ^ high ^ (high >>> 16), 0x9E_37_79_B1) >>> 8;
	}

	next(): number {
		this.state = (Math.imul(this.state, 0xFD_43_FD) + 0xC3_9E_C3) & (modulus - 1);
		return this.last;
	}
}
