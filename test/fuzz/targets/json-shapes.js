import {Buffer} from 'node:buffer';
import {readAndRewrite} from '../../marc/fuzz-reader.js';
import {jsonShapes} from '../../marc/other-samples.js';

const target = {seeds: [...Object.values(jsonShapes), {records: Object.values(jsonShapes)}].map(value => Buffer.from(JSON.stringify(value))), run: readAndRewrite};

export default target;
