import {readAndRewrite} from '../../marc/fuzz-reader.js';
import {sampleFile} from '../../marc/sample-records.js';

const target = {seeds: [sampleFile('json')], run: readAndRewrite};

export default target;
