export {Clipboard} from './clipboard.js';
export {SimulatedClock, systemClock} from './clock.js';
export {windowsFolders} from './environment.js';
export {Drives, parseMountPoint} from './files/drives.js';
export {createHost} from './host.js';
export type {
	Effect, HostOptions, WebReply, WebRequest,
} from './machine.js';
export {webError} from './objects/http-request.js';
