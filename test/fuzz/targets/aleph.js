import {Buffer} from 'node:buffer';
import {readAndRewrite} from '../../marc/fuzz-reader.js';
import {alephText} from '../../marc/other-samples.js';

const target = {seeds: [alephText(1) + alephText(2)].map(text => Buffer.from(text)), run: readAndRewrite};

export default target;
