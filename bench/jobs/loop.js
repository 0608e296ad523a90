// The loop of loop.bas, in plain JavaScript.
const mixed = (sum, value) => ((sum * 31) + value) % 1_000_003;

function main() {
	const letters = 'abcdefghijklmnopqrstuvwxyz';
	let word = '';
	let sum = 0;
	for (let round = 1; round <= 3_000_000; round++) {
		word += letters.charAt(sum % 26);
		sum = mixed(sum, word.indexOf('e') + 1 + (round % 1000));
		if (word.length >= 40) {
			word = '';
		}
	}

	console.log(sum);
}

main();
