import {quote} from '../read-item.js';

const bookLeader = '00000nam a2200000   4500';
export const noLeader = 'the record has no leader, so it was given that of a book';

/** The parts that a leader keeps when its blanks are collapsed or trimmed, or its numbers outgrow their places. */
const landmarks = /^(?<length>\d{0,8}) {0,8}(?<kind>[a-z]{2}.{0,3}?)2{2}(?<base>\d{5,6}(?=.{3}45)|\d{5}| {0,8}?)(?<level>.{0,3}?)45.{0,2}$/s;

/** Leader/05-09. In a short one, a final `a` after a blank is the character coding. */
const wholeKind = (kind: string) => kind.endsWith(' a') ? `${kind.slice(0, -1).padEnd(4)}a` : kind.padEnd(5);

function realign(leader: string): string | undefined {
	const {length, kind, base = '', level = ''} = landmarks.exec(leader.trimStart())?.groups ?? {};
	const number = (digits = '') => /^\d{5}$/.test(digits) ? digits : '00000';
	return kind === undefined ? undefined : `${number(length)}${wholeKind(kind)}22${number(base)}${level.padEnd(3)}4500`;
}

/** A leader of 24 ASCII characters, from whatever stood in its place. What had to be done is added to `warnings`. */
export function soundLeader(given: string | undefined, warnings: string[]): string {
	if (!given?.trim()) {
		warnings.push(noLeader);
		return bookLeader;
	}

	const leader = given.replaceAll(/[^ -~]/gu, ' ');
	if (/[^ -~]/.test(given.trimEnd())) {
		warnings.push(`the leader holds ${/^[ -~\u00A0]*$/.test(given) ? 'no-break spaces' : 'characters that are not ASCII'}, which were read as blanks`);
	}

	// Blanks at the end come and go as text is edited.
	const trimmed = leader.trimEnd();
	const isInPlace = trimmed.slice(10, 12) === '22' && trimmed.slice(20, 22) === '45';
	if (trimmed.length <= 24 && isInPlace) {
		return trimmed.padEnd(24);
	}

	const realigned = realign(trimmed);
	if (leader.length === 24 && (!realigned || trimmed.slice(10, 12) === '22')) {
		return leader;
	}

	const whole = realigned ?? leader.padEnd(24).slice(0, 24);
	if (realigned ?? (trimmed.length > 24 || leader.length < 22)) {
		warnings.push(`the leader has ${trimmed.length} characters instead of 24, and was read as ${quote(whole)}`);
	}

	return whole;
}
