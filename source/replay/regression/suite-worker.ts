// The entry point of dist/suite-worker.js: a thread that runs test files, from the last one back, until it meets the main thread.
import {parentPort, workerData} from 'node:worker_threads';
import {claim, type FileResults, type SuiteWorkerData} from './suite-jobs.js';
import {Suite} from './suite.js';

// eslint-disable-next-line @typescript-eslint/no-unsafe-type-assertion -- SuiteWorkers gives this.
const {files, options, claims} = workerData as SuiteWorkerData;

const suite = new Suite(options);
for (const [index, file] of [...files.entries()].toReversed()) {
	if (claim(claims, index)) {
		parentPort?.postMessage({index, results: await suite.run(file)} satisfies FileResults);
	}
}
