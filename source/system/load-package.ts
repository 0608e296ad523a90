import {createRequire} from 'node:module';
import type * as Vm from 'node:vm';
import type * as Valibot from 'valibot';
import type writeFileAtomic from 'write-file-atomic';

type Packages = {
	'node:vm': typeof Vm;
	valibot: typeof Valibot;
	'write-file-atomic': typeof writeFileAtomic;
};

/** Loads a package at the moment it is needed, so that a run that never needs it starts sooner. */
export const loadPackage: <Name extends keyof Packages>(name: Name) => Packages[Name] = createRequire(import.meta.url);
