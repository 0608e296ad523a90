import {formatOf} from '../../marc/fixed-field.js';
import {findField, type MarcRecord} from '../../marc/record.js';

/**
Each test reads the lines that describe a record: `L` and the type and level, `F` and the form of item, `T` and the kind of
map, picture or file, `N` and a book's nature of contents, `U` for a link to the resource, and `7` and each 007.
*/
const materialTypes: ReadonlyArray<readonly [code: string, test: RegExp]> = [
	['ser', /^La[bis]/m],
	['mss', /^L[dft]/m],
	['msr', /^Lj/m],
	['nsr', /^Li/m],
	['mic', /^F[abc]|^7h/m],
	['elc', /^F[oqs]/m],
	['url', /^U|^Fo|^7cr/m],
	['lpt', /^Fd|^7tb/m],
	['brl', /^Ff|^7(?:fb|tc)/m],
	['deg', /^N.*m/m],
	['atl', /^Tmap e|^7ad/m],
	['glb', /^Tmap d|^7d/m],
	['vid', /^Tvis v|^7v/m],
	['vca', /^7vf/m],
	['vdc', /^7vd/m],
	['bta', /^7v...a/m],
	['vhs', /^7v...b/m],
	['umc', /^7v...c/m],
	['blu', /^7v...s/m],
	['dvv', /^7v...v/m],
	['mot', /^Tvis m|^7m/m],
	['flm', /^Tvis f/m],
	['sld', /^Tvis s/m],
	['trn', /^Tvis t/m],
	['oar', /^Tvis a/m],
	['rep', /^Tvis c/m],
	['cht', /^Tvis n/m],
	['crd', /^Tvis o/m],
	['grp', /^Tvis k|^Lk/m],
	['pic', /^Tvis i/m],
	['tch', /^Tvis l/m],
	['kit', /^Lo/m],
	['pht', /^7k[ghv]/m],
	['cda', /^7sd.f/m],
	['lps', /^7sd.b/m],
	['cas', /^7ss/m],
	['rtr', /^7st/m],
	['wxc', /^7se/m],
	['rll', /^7sq/m],
	['wrr', /^7sw/m],
	['ndt', /^Tcom a/m],
	['pgm', /^Tcom b/m],
	['cig', /^Tcom c/m],
	['dct', /^Tcom d/m],
	['bdt', /^Tcom e/m],
	['fnt', /^Tcom f/m],
	['cgm', /^Tcom g/m],
	['snd', /^Tcom h/m],
	['imm', /^Tcom i/m],
	['oss', /^Tcom j/m],
];

const kindPositions: Record<string, number> = {map: 25, com: 26, vis: 33};

/** The codes that `mt:` finds a record by: its format, and what its leader, 007 and 008 say. */
export function materialTypesOf(record: MarcRecord): string[] {
	const format = formatOf(record.leader);
	const fixed = findField(record, '008')?.content ?? '';
	const description = [
		`L${record.leader.slice(6, 8)}`,
		`F${fixed.charAt(format === 'map' || format === 'vis' ? 29 : 23)}`,
		`T${format} ${fixed.charAt(kindPositions[format] ?? -1)}`,
		format === 'bks' ? `N${fixed.slice(24, 28)}` : '',
		record.fields.some(({tag, content}) => tag === '856' && /^.[01]/.test(content)) ? 'U' : '',
		...record.fields.filter(({tag}) => tag === '007').map(({content}) => `7${content}`),
	].join('\n');
	return [format, ...materialTypes.filter(([, test]) => test.test(description)).map(([code]) => code)];
}
