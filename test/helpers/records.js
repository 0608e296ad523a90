// Records for tests, written as `245 10$aTides :$bpoems`.
const leader = '00000cam a2200000 i 4500';

export function recordOf(lines, recordLeader = leader) {
	return {leader: recordLeader, fields: lines.map(line => ({tag: line.slice(0, 3), content: line.slice(4).replaceAll(/\$(?=\w)(?<![/c]\$(?=1))/g, '\u001F')}))};
}

export const linesOf = record => record.fields.map(({tag, content}) => `${tag} ${content.replaceAll('\u001F', '$')}`);

export const bookLines = [
	'001 ocm00001042',
	'005 20240311101500.0',
	'008 750101s1913    maua          000 1 eng d',
	'040   $aZZZ$beng$cZZZ',
	'100 1 $aCather, Willa,$d1873-1947.',
	'245 10$aO pioneers! /$cby Willa Cather.',
	'500   $aFirst note.',
	'500   $aSecond note.',
	'650  0$aFarm life$vFiction.',
];

export const book = () => recordOf(bookLines);
