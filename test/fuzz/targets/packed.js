import {gzipSync} from 'node:zlib';
import {readAndRewrite} from '../../marc/fuzz-reader.js';
import {tarOf, zipOf} from '../../marc/packed-samples.js';
import {sampleFile} from '../../marc/sample-records.js';

const files = {'a.mrc': sampleFile('mrc'), 'b.txt': 'Hello'};
const target = {seeds: [gzipSync(sampleFile('mrk')), zipOf(files), tarOf(files)], run: readAndRewrite};

export default target;
