import os from 'node:os';
import {Refusal} from '../state/refusal.js';

/** A path as people type or paste it: perhaps in quotes, or starting with ~. */
export function pathFrom(typed: string): string {
	if (typed.trim() === '') {
		throw new Refusal('Type the file\'s path.');
	}

	return typed.trim().replace(/^"(.*)"$/, '$1').replace(/^~(?=$|[\\/])/, () => os.homedir());
}
