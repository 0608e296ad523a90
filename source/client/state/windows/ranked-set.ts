/** A set of the numbers below a limit, which finds a member's rank, or the member of a rank, in logarithmic time. It is a Fenwick tree. */
export class RankedSet {
	size = 0;
	private readonly members: Uint8Array;
	private readonly counts: Uint32Array;

	constructor(readonly limit: number, isMember: (number: number) => boolean = () => false) {
		const members = new Uint8Array(limit);
		const counts = new Uint32Array(limit + 1);
		for (let node = 1; node <= limit; node++) {
			const bit = Number(isMember(node - 1));
			const parent = node + (node & -node);
			members[node - 1] = bit;
			counts[node] = (counts[node] ?? 0) + bit;
			this.size += bit;
			if (parent <= limit) {
				counts[parent] = (counts[parent] ?? 0) + (counts[node] ?? 0);
			}
		}

		this.members = members;
		this.counts = counts;
	}

	has(number: number): boolean {
		return this.members[number] === 1;
	}

	set(number: number, isMember: boolean): void {
		if (number < 0 || number >= this.limit || this.has(number) === isMember) {
			return;
		}

		const change = isMember ? 1 : -1;
		this.members[number] = Number(isMember);
		this.size += change;
		for (let node = number + 1; node <= this.limit; node += node & -node) {
			this.counts[node] = (this.counts[node] ?? 0) + change;
		}
	}

	/** How many members are less than the number. */
	rankOf(number: number): number {
		let rank = 0;
		for (let node = Math.min(number, this.limit); node > 0; node -= node & -node) {
			rank += this.counts[node] ?? 0;
		}

		return rank;
	}

	/** The member that has this many before it; -1 if there is none. */
	at(rank: number): number {
		if (rank < 0 || rank >= this.size) {
			return -1;
		}

		let node = 0;
		let left = rank;
		for (let step = 1 << (31 - Math.clz32(this.limit)); step > 0; step >>= 1) {
			const count = this.counts[node + step] ?? Infinity;
			if (count <= left) {
				node += step;
				left -= count;
			}
		}

		return node;
	}
}
