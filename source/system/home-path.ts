import os from 'node:os';

/** Puts the user's home folder for a `~` that starts a path. */
export const expandHome = (typed: string): string => typed.replace(/^~(?=$|[\\/])/, () => os.homedir());
