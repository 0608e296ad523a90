import {Buffer} from 'node:buffer';
import {readAndRewrite} from '../../marc/fuzz-reader.js';
import {displays} from '../../marc/other-samples.js';

const target = {seeds: Object.values(displays).map(lines => Buffer.from(lines.join('\n'))), run: readAndRewrite};

export default target;
