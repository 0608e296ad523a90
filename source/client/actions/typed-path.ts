import process from 'node:process';
import {expandHome} from '../../system/home-path.js';
import {Refusal} from '../state/refusal.js';

/** A path as people type it, or as a terminal writes a file that is dropped on it: in quotes, or with its blanks escaped. */
export function pathFrom(typed: string): string {
	if (typed.trim() === '') {
		throw new Refusal('Type the file\'s path.');
	}

	const plain = typed.trim().replace(/^(["'])(.*)\1$/, '$2');
	return expandHome(process.platform === 'win32' ? plain : plain.replaceAll(/\\([ ()&'])/g, '$1'));
}
