// The computer that macros think they run on. It is the same everywhere, so that nothing of the real one shows.

export const userName = 'Cataloger';
export const computerName = 'CONNEXION-SIM';

const user = String.raw`C:\Users\Cataloger`;
const appData = String.raw`${user}\AppData\Roaming`;
const connex = String.raw`${appData}\OCLC\Connex`;

/** Every one of these exists on the simulated disk. */
export const windowsFolders = {
	user,
	desktop: String.raw`${user}\Desktop`,
	documents: String.raw`${user}\Documents`,
	downloads: String.raw`${user}\Downloads`,
	appData,
	localAppData: String.raw`${user}\AppData\Local`,
	temporary: String.raw`${user}\AppData\Local\Temp`,
	connex,
	databases: String.raw`${connex}\Db`,
	macros: String.raw`${connex}\Macros`,
	profiles: String.raw`${connex}\Profiles`,
	public: String.raw`C:\Users\Public`,
	publicDesktop: String.raw`C:\Users\Public\Desktop`,
	programData: String.raw`C:\ProgramData`,
	programFiles: String.raw`C:\Program Files`,
	programFiles32: String.raw`C:\Program Files (x86)`,
	program: String.raw`C:\Program Files\OCLC\Connexion\Program`,
	program32: String.raw`C:\Program Files (x86)\OCLC\Connexion\Program`,
	scratch: String.raw`C:\Temp`,
	windows: String.raw`C:\Windows`,
	windowsTemporary: String.raw`C:\Windows\Temp`,
	system: String.raw`C:\Windows\System32`,
} as const;

/** Sorted, as on Windows. Macros count on APPDATA being the second. */
export const environment: readonly string[] = [
	`ALLUSERSPROFILE=${windowsFolders.programData}`,
	`APPDATA=${appData}`,
	`COMPUTERNAME=${computerName}`,
	String.raw`ComSpec=${windowsFolders.system}\cmd.exe`,
	'HOMEDRIVE=C:',
	`HOMEPATH=${user.slice(2)}`,
	`LOCALAPPDATA=${windowsFolders.localAppData}`,
	'OS=Windows_NT',
	`Path=${windowsFolders.system};${windowsFolders.windows}`,
	`ProgramData=${windowsFolders.programData}`,
	`ProgramFiles=${windowsFolders.programFiles}`,
	`ProgramFiles(x86)=${windowsFolders.programFiles32}`,
	`PUBLIC=${windowsFolders.public}`,
	'SystemDrive=C:',
	`SystemRoot=${windowsFolders.windows}`,
	`TEMP=${windowsFolders.temporary}`,
	`TMP=${windowsFolders.temporary}`,
	`USERDOMAIN=${computerName}`,
	`USERNAME=${userName}`,
	`USERPROFILE=${user}`,
	`windir=${windowsFolders.windows}`,
];

export function variable(name: string): string | undefined {
	const start = `${name.toLowerCase()}=`;
	return environment.find(entry => entry.toLowerCase().startsWith(start))?.slice(start.length);
}

/** Fills in each `%NAME%` that is set. */
export function expandVariables(text: string): string {
	return text.replaceAll(/%([^%]+)%/g, (whole, name: string) => variable(name) ?? whole);
}
