import {readAndRewrite} from '../../marc/fuzz-reader.js';
import {sampleFile} from '../../marc/sample-records.js';

const target = {seeds: [sampleFile('mrc'), sampleFile('marc8')], run: readAndRewrite};

export default target;
