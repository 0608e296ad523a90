const isPlain = value => value?.constructor === Object;

function partsOf(actual, shape) {
	if (Array.isArray(actual) && Array.isArray(shape)) {
		return actual.map((item, index) => partsOf(item, shape[index]));
	}

	return isPlain(shape) && actual ? Object.fromEntries(Object.keys(shape).map(key => [key, partsOf(actual[key], shape[key])])) : actual;
}

/** Like `t.like`, it compares only the keys that are expected. Unlike it, it fails on an array that has more items. */
export function hasParts(t, actual, expected) {
	t.deepEqual(partsOf(actual, expected), expected);
}
