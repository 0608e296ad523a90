// A derived key is the start of each of a text's first words, such as `gon,wi,th,w`.

/** From OCLC's list. Those of two words come first, so that "north dakota" is taken whole. */
const stopwords = [
	'great britain|new hampshire|new jersey|new mexico|new york|north carolina|north dakota|rhode island|south carolina|south dakota',
	'united nations|united states|u n|u s|west virginia',
	'a|an|and|at|for|in|of|on|the|east|north|south|west',
	'alabama|alaska|arizona|arkansas|california|colorado|connecticut|florida|georgia|hawaii|idaho|illinois|indiana|iowa|kansas|kentucky',
	'louisiana|maine|maryland|massachusetts|michigan|minnesota|mississippi|missouri|montana|nebraska|nevada|ohio|oklahoma|oregon',
	'pennsylvania|tennessee|texas|utah|vermont|virginia|washington|wisconsin|wyoming|australia|canada|france|india',
	'american|association|board|bureau|college|colloquium|commission|committee|commonwealth|conference|congress|council|department|dept',
	'division|federal|house|institute|institution|international|joint|meeting|national|office|organization|parliament|school|seminar',
	'senate|society|state|subcommittee|symposium|university|workshop',
];

const leadingStopwords = new RegExp(`^(?:(?:${stopwords.join('|')})(?: |$))+`);

/** The key of a corporate name starts at its first word that is no stopword. A name with no other words keeps them all. */
export const withoutStopwords = (name: string): string => name.replace(leadingStopwords, '') || name;

/** The text must be normalized. */
export function derivedKey(text: string, widths: readonly number[]): string {
	const words = text.split(' ', widths.length);
	return widths.map((width, index) => words[index]?.slice(0, width) ?? '').join(',');
}
