const mostShown = 8;

export function listNames(names: readonly string[]): string {
	return names.slice(0, mostShown).join(', ') + (names.length > mostShown ? ` and ${names.length - mostShown} more` : '');
}
