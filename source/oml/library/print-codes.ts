/** A `Print` statement reaches the library as a string of these, and a value for each `value`, `tab` and `spc`. */
export const printCodes = {
	value: 'v', zone: ',', tab: 't', spc: 's', lineEnd: 'n',
} as const;
