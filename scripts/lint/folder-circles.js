// Finds sibling folders that import one another, at any depth. Type imports count.
import fs from 'node:fs';
import path from 'node:path';

const relativeImport = /\b(?:from|import)\s*\(?'(\.[^']*)'/g;

/** The two sibling folders that an import joins. A folder's own files are no party: they are its base and its front door. */
function joinedFolders(file, imported) {
	const [from, to] = [file, imported].map(name => path.posix.dirname(name).split('/').filter(part => part !== '.'));
	const depth = from.findIndex((part, index) => part !== to[index]);
	const areSiblings = depth !== -1 && depth < to.length && to[depth] !== '..';
	return areSiblings ? [from, to].map(parts => parts.slice(0, depth + 1).join('/')) : undefined;
}

/** For each folder, the siblings that it imports, with one import as the example. */
function importsByFolder(root) {
	const graph = new Map();
	const files = fs.readdirSync(root, {recursive: true}).map(name => name.replaceAll(path.sep, '/')).filter(name => /\.tsx?$/.test(name));
	for (const file of files.toSorted()) {
		for (const [, specifier] of fs.readFileSync(path.join(root, file), 'utf8').matchAll(relativeImport)) {
			const imported = path.posix.join(path.posix.dirname(file), specifier);
			const [from, to] = joinedFolders(file, imported) ?? [];
			if (from) {
				graph.set(from, (graph.get(from) ?? new Map()).set(to, `${file} imports ${imported}`));
			}
		}
	}

	return graph;
}

/** Each circle, as the imports that make it. */
export function findCircles(root) {
	const graph = importsByFolder(root);
	const circles = [];
	const finished = new Set();
	const visit = trail => {
		const folder = trail.at(-1);
		for (const next of graph.get(folder)?.keys() ?? []) {
			if (trail.includes(next)) {
				const round = trail.slice(trail.indexOf(next));
				circles.push(round.map((from, index) => graph.get(from).get(round[index + 1] ?? next)));
			} else if (!finished.has(next)) {
				visit([...trail, next]);
			}
		}

		finished.add(folder);
	};

	for (const folder of graph.keys()) {
		if (!finished.has(folder)) {
			visit([folder]);
		}
	}

	return circles;
}
